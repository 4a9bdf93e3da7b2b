package org.cmdlink.internal.host.vscode.text;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Reads the texts that code shows. Those that a manifest names are read through it, since only it says what grammar they have. */
public final class TextsMarkup implements Markup {
    private static final String BUNDLE = "bundle.l10n.json";
    private static final Pattern NOTE = Pattern.compile("(?s)/[^/]*?\\{Locked.*");

    @Override
    public boolean reads(String fileName) {
        return Translations.isFileName(fileName) || (fileName.startsWith("bundle.l10n.") && fileName.endsWith(".json"));
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        String name = PathText.name(source.path());
        if (name.startsWith("bundle.") && mayHoldLinks(source)) {
            readBundle(Texts.of(source), name.equals(BUNDLE), context, scan);
        } else if (!name.startsWith("bundle.")) {
            Path folder = name.equals(Translations.IN_FOLDER)
                    ? source.folder().resolve("../..").normalize()
                    : source.folder();
            Optional<Source> base =
                    name.equals(Texts.BASE) ? Optional.empty() : open(folder.resolve(Texts.BASE), context);
            if (mayHoldLinks(source) || base.filter(TextsMarkup::mayHoldLinks).isPresent()) {
                Texts texts = Texts.of(source);
                Optional<Texts> original = base.flatMap(Texts::ifSound);
                Set<String> ofManifest = open(folder.resolve(ManifestMarkup.MANIFEST), context)
                        .filter(manifest -> manifest.text().contains("\"contributes\""))
                        .flatMap(Texts::ifSound)
                        .map(manifest -> Places.keys(manifest.strings()).keySet())
                        .orElse(Set.of());
                texts.keys()
                        .filter(key -> !ofManifest.contains(key))
                        .filter(key -> texts.mayHaveLink(key)
                                || original.filter(other -> other.mayHaveLink(key))
                                        .isPresent())
                        .forEach(key -> texts.addTo(scan, key, original, Grammar.MESSAGE, context.interest()));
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
    private static void readBundle(Texts texts, boolean isBase, ReadContext context, Scan scan) {
        texts.keys()
                .filter(key -> FreeText.mayBeIn(key) || texts.mayHaveLink(key))
                .forEach(key -> texts.get(key).ifPresent(text -> {
                    if (isBase) {
                        Wording.base(text, Grammar.MESSAGE, context.interest(), Texts.QUOTE)
                                .addTo(scan);
                    } else {
                        String message = NOTE.matcher(key).replaceFirst("");
                        Source own = new Source(
                                texts.source().path(),
                                texts.source().name(),
                                message,
                                texts.source().encoding());
                        Wording.base(Excerpt.of(own), Grammar.MESSAGE, context.interest(), Texts.QUOTE)
                                .addTranslationTo(scan, text, message, BUNDLE, texts.language());
                    }
                }));
    }

    /** A file that is broken is reported when its own turn comes. */
    private static Optional<Source> open(Path file, ReadContext context) {
        try {
            return context.neighbours().open(file);
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
