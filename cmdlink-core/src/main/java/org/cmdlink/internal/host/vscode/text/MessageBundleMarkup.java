package org.cmdlink.internal.host.vscode.text;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Finds the links in the messages that an extension's code displays, in {@code package.nls*.json},
 * {@code package.i18n.json} and {@code bundle.l10n*.json}. Messages that the manifest refers to are left to
 * {@link ManifestMarkup}, because only the manifest determines their grammar.
 */
public final class MessageBundleMarkup implements Markup {
    private static final String BASE_L10N_BUNDLE = "bundle.l10n.json";

    /** Matches a comment for translators at the end of a key, such as {@code /{Locked="](command:"}}. */
    private static final Pattern TRANSLATOR_COMMENT = Pattern.compile("(?s)/[^/]*?\\{Locked.*");

    @Override
    public boolean matchesFileName(String fileName) {
        return ManifestTranslations.isBundleFileName(fileName)
                || (fileName.startsWith("bundle.l10n.") && fileName.endsWith(".json"));
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String name = PathText.name(source.path());
        if (name.startsWith("bundle.") && mayHoldLinks(source)) {
            readL10nBundle(MessageBundle.parse(source), name.equals(BASE_L10N_BUNDLE), context, scan);
        } else if (!name.startsWith("bundle.")) {
            Path folder = name.equals(ManifestTranslations.I18N_FILE_NAME)
                    ? source.folder().resolve("../..").normalize()
                    : source.folder();
            Optional<Source> base = name.equals(MessageBundle.BASE_FILE_NAME)
                    ? Optional.empty()
                    : open(folder.resolve(MessageBundle.BASE_FILE_NAME), context);
            if (mayHoldLinks(source)
                    || base.filter(MessageBundleMarkup::mayHoldLinks).isPresent()) {
                MessageBundle bundle = MessageBundle.parse(source);
                Optional<MessageBundle> original = base.flatMap(MessageBundle::parseIfValid);
                Set<String> manifestKeys = open(folder.resolve(ManifestMarkup.MANIFEST), context)
                        .filter(manifest -> manifest.text().contains("\"contributes\""))
                        .flatMap(MessageBundle::parseIfValid)
                        .map(manifest -> ManifestStrings.grammarsByKey(manifest.strings())
                                .keySet())
                        .orElse(Set.of());
                bundle.keys()
                        .filter(key -> !manifestKeys.contains(key))
                        .filter(key -> bundle.mayHaveLink(key)
                                || original.filter(other -> other.mayHaveLink(key))
                                        .isPresent())
                        .forEach(key -> bundle.addTo(scan, key, original, StringGrammar.MESSAGE, context.linkFilter()));
            }
        }
        return scan;
    }

    static boolean mayHoldLinks(Source source) {
        return source.text().contains("command:")
                || source.text().contains("(command")
                || source.text().contains("://settings/");
    }

    /**
     * Reads a {@code bundle.l10n*.json} file. Each key is the base message, optionally followed by a slash and a
     * comment for translators.
     */
    private static void readL10nBundle(MessageBundle bundle, boolean isBase, ReadContext context, ScanResult scan) {
        bundle.keys()
                .filter(key -> MessageLinkFinder.mayContainLink(key) || bundle.mayHaveLink(key))
                .forEach(key -> bundle.get(key).ifPresent(text -> {
                    if (isBase) {
                        LocalizedMessage.parse(text, StringGrammar.MESSAGE, context.linkFilter(), MessageBundle.QUOTE)
                                .addTo(scan);
                    } else {
                        String message = TRANSLATOR_COMMENT.matcher(key).replaceFirst("");
                        Source keySource = new Source(
                                bundle.source().path(),
                                bundle.source().name(),
                                message,
                                bundle.source().encoding());
                        LocalizedMessage.parse(
                                        MappedText.of(keySource),
                                        StringGrammar.MESSAGE,
                                        context.linkFilter(),
                                        MessageBundle.QUOTE)
                                .addTranslationTo(scan, text, message, BASE_L10N_BUNDLE, bundle.language());
                    }
                }));
    }

    /**
     * Opens a related file, or returns empty if it is missing or unreadable. An unreadable file is reported when it is
     * checked itself.
     */
    private static Optional<Source> open(Path file, ReadContext context) {
        try {
            return context.includeResolver().open(file);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
