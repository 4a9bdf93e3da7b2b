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

/** Reads the texts that code shows. Those that a manifest names are read through it, since only it says what grammar they have. */
public final class MessageBundleMarkup implements Markup {
    private static final String BUNDLE = "bundle.l10n.json";
    private static final Pattern NOTE = Pattern.compile("(?s)/[^/]*?\\{Locked.*");

    @Override
    public boolean reads(String fileName) {
        return ManifestTranslations.isFileName(fileName)
                || (fileName.startsWith("bundle.l10n.") && fileName.endsWith(".json"));
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String name = PathText.name(source.path());
        if (name.startsWith("bundle.") && mayHoldLinks(source)) {
            readBundle(MessageBundle.of(source), name.equals(BUNDLE), context, scan);
        } else if (!name.startsWith("bundle.")) {
            Path folder = name.equals(ManifestTranslations.IN_FOLDER)
                    ? source.folder().resolve("../..").normalize()
                    : source.folder();
            Optional<Source> base = name.equals(MessageBundle.BASE)
                    ? Optional.empty()
                    : open(folder.resolve(MessageBundle.BASE), context);
            if (mayHoldLinks(source)
                    || base.filter(MessageBundleMarkup::mayHoldLinks).isPresent()) {
                MessageBundle texts = MessageBundle.of(source);
                Optional<MessageBundle> original = base.flatMap(MessageBundle::parseIfValid);
                Set<String> ofManifest = open(folder.resolve(ManifestMarkup.MANIFEST), context)
                        .filter(manifest -> manifest.text().contains("\"contributes\""))
                        .flatMap(MessageBundle::parseIfValid)
                        .map(manifest ->
                                ManifestStrings.keys(manifest.strings()).keySet())
                        .orElse(Set.of());
                texts.keys()
                        .filter(key -> !ofManifest.contains(key))
                        .filter(key -> texts.mayHaveLink(key)
                                || original.filter(other -> other.mayHaveLink(key))
                                        .isPresent())
                        .forEach(key -> texts.addTo(scan, key, original, StringGrammar.MESSAGE, context.linkFilter()));
            }
        }
        return scan;
    }

    static boolean mayHoldLinks(Source source) {
        return source.text().contains("command:")
                || source.text().contains("(command")
                || source.text().contains("://settings/");
    }

    /** A key is the base text, and after a slash any note for translators. */
    private static void readBundle(MessageBundle texts, boolean isBase, ReadContext context, ScanResult scan) {
        texts.keys()
                .filter(key -> MessageLinkFinder.mayBeIn(key) || texts.mayHaveLink(key))
                .forEach(key -> texts.get(key).ifPresent(text -> {
                    if (isBase) {
                        LocalizedMessage.base(text, StringGrammar.MESSAGE, context.linkFilter(), MessageBundle.QUOTE)
                                .addTo(scan);
                    } else {
                        String message = NOTE.matcher(key).replaceFirst("");
                        Source own = new Source(
                                texts.source().path(),
                                texts.source().name(),
                                message,
                                texts.source().encoding());
                        LocalizedMessage.base(
                                        MappedText.of(own),
                                        StringGrammar.MESSAGE,
                                        context.linkFilter(),
                                        MessageBundle.QUOTE)
                                .addTranslationTo(scan, text, message, BUNDLE, texts.language());
                    }
                }));
    }

    /** A file that is broken is reported when its own turn comes. */
    private static Optional<Source> open(Path file, ReadContext context) {
        try {
            return context.includeResolver().open(file);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
