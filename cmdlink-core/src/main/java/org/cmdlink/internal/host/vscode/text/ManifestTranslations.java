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

/**
 * Reads the messages that a manifest's {@code %key%} strings refer to, in the base language and in all translations.
 */
final class ManifestTranslations {

    /** The name of a translation file in the layout {@code i18n/LANGUAGE/package.i18n.json}. */
    static final String I18N_FILE_NAME = "package.i18n.json";

    private final LinkFilter linkFilter;
    private final ScanResult scan;
    private final Lazy<Optional<MessageBundle>> base;
    private final Lazy<List<MessageBundle>> translations;

    ManifestTranslations(Source manifest, ReadContext context, ScanResult scan) {
        linkFilter = context.linkFilter();
        this.scan = scan;
        IncludeResolver files = context.includeResolver();
        Path folder = manifest.folder();
        base = Lazy.of(() -> open(files, folder.resolve(MessageBundle.BASE_FILE_NAME), scan));
        translations = Lazy.of(() -> Stream.concat(
                        files.list(folder).stream()
                                .filter(file -> isBundleFileName(String.valueOf(file.getFileName()))
                                        && !file.endsWith(MessageBundle.BASE_FILE_NAME)),
                        files.list(folder.resolve("i18n")).stream().map(language -> language.resolve(I18N_FILE_NAME)))
                .flatMap(file -> open(files, file, scan).stream())
                .toList());
    }

    static boolean isBundleFileName(String name) {
        return (name.startsWith("package.nls.") && name.endsWith(".json")) || name.equals(I18N_FILE_NAME);
    }

    /**
     * Returns whether the base bundle is missing or lacks a key. Returns false if the bundle exists but is unreadable.
     */
    boolean lacks(String key) {
        return base.get().flatMap(bundle -> bundle.get(key)).isEmpty()
                && scan.unreadableFiles().keySet().stream()
                        .noneMatch(file -> file.endsWith(MessageBundle.BASE_FILE_NAME));
    }

    /** Adds the links of one message, in every language, to the scan result. */
    void read(String key, StringGrammar grammar) {
        Optional<LocalizedMessage> original =
                base.get().flatMap(bundle -> bundle.parseMessage(key, grammar, linkFilter));
        original.ifPresent(message -> message.addTo(scan));
        translations.get().forEach(language -> language.addTo(scan, key, base.get(), grammar, linkFilter));
    }

    private static Optional<MessageBundle> open(IncludeResolver files, Path file, ScanResult scan) {
        try {
            return files.open(file).map(MessageBundle::parse);
        } catch (UnreadableException e) {
            scan.addUnreadable(file, e);
            return Optional.empty();
        }
    }
}
