package org.cmdlink.internal.host.vscode.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** The texts behind a manifest's {@code %key%} strings, in the base language and in every other. */
final class ManifestTranslations {

    static final String IN_FOLDER = "package.i18n.json";

    private final LinkFilter linkFilter;
    private final ScanResult scan;
    private final Lazy<Optional<MessageBundle>> base;
    private final Lazy<List<MessageBundle>> others;

    ManifestTranslations(Source manifest, ReadContext context, ScanResult scan) {
        linkFilter = context.linkFilter();
        this.scan = scan;
        IncludeResolver files = context.includeResolver();
        Path folder = manifest.folder();
        base = Lazy.of(() -> open(files, folder.resolve(MessageBundle.BASE), scan));
        others = Lazy.of(() -> Stream.concat(
                        files.list(folder).stream()
                                .filter(file -> isFileName(String.valueOf(file.getFileName()))
                                        && !file.endsWith(MessageBundle.BASE)),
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
                && scan.unreadable().keySet().stream().noneMatch(file -> file.endsWith(MessageBundle.BASE));
    }

    /** Reads a text in all languages. */
    void read(String key, StringGrammar grammar) {
        Optional<LocalizedMessage> original = base.get().flatMap(texts -> texts.wording(key, grammar, linkFilter));
        original.ifPresent(wording -> wording.addTo(scan));
        others.get().forEach(language -> language.addTo(scan, key, base.get(), grammar, linkFilter));
    }

    private static Optional<MessageBundle> open(IncludeResolver files, Path file, ScanResult scan) {
        try {
            return files.open(file).map(MessageBundle::of);
        } catch (UnreadableException e) {
            scan.addUnreadable(file, e);
            return Optional.empty();
        }
    }
}
