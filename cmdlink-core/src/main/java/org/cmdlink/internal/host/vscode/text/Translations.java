package org.cmdlink.internal.host.vscode.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Neighbours;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** The texts behind a manifest's {@code %key%} strings, in the base language and in every other. */
final class Translations {

    static final String IN_FOLDER = "package.i18n.json";

    private final Interest interest;
    private final Scan scan;
    private final Lazy<Optional<Texts>> base;
    private final Lazy<List<Texts>> others;

    Translations(Source manifest, ReadContext context, Scan scan) {
        interest = context.interest();
        this.scan = scan;
        Neighbours files = context.neighbours();
        Path folder = manifest.folder();
        base = Lazy.of(() -> open(files, folder.resolve(Texts.BASE), scan));
        others = Lazy.of(() -> Stream.concat(
                        files.list(folder).stream()
                                .filter(file ->
                                        isFileName(String.valueOf(file.getFileName())) && !file.endsWith(Texts.BASE)),
                        files.list(folder.resolve("i18n")).stream().map(language -> language.resolve(IN_FOLDER)))
                .flatMap(file -> open(files, file, scan).stream())
                .toList());
    }

    static boolean isFileName(String name) {
        return (name.startsWith("package.nls.") && name.endsWith(".json")) || name.equals(IN_FOLDER);
    }

    /** Whether the base language is known not to have a text. */
    boolean lacks(String key) {
        return base.get().flatMap(texts -> texts.get(key)).isEmpty()
                && scan.unreadable().keySet().stream().noneMatch(file -> file.endsWith(Texts.BASE));
    }

    /** Reads a text in all languages. */
    void read(String key, Grammar grammar) {
        Optional<Wording> original = base.get().flatMap(texts -> texts.wording(key, grammar, interest));
        original.ifPresent(wording -> wording.addTo(scan));
        others.get().forEach(language -> language.addTo(scan, key, base.get(), grammar, interest));
    }

    private static Optional<Texts> open(Neighbours files, Path file, Scan scan) {
        try {
            return files.open(file).map(Texts::of);
        } catch (UnreadableException e) {
            scan.addUnreadable(file, e);
            return Optional.empty();
        }
    }
}
