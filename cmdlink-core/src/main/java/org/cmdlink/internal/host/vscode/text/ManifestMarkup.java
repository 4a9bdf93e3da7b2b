package org.cmdlink.internal.host.vscode.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;

/**
 * Finds the links in a VS Code extension's {@code package.json}, including the localized messages that it refers to,
 * and in the {@code .tour} files of the CodeTour extension.
 */
public final class ManifestMarkup implements Markup {
    static final String MANIFEST = "package.json";
    private static final Pattern ANY_CHARACTER = Pattern.compile("(?s).");

    /**
     * Matches an unencoded argument array in a tour step's description, as in {@code (command:app.open?["a b"]}.
     * CodeTour encodes the array before it renders the Markdown, so the array may contain spaces.
     */
    private static final Pattern RAW_ARGUMENTS =
            Pattern.compile("\\(command:[\\w+.]++\\?(\\[[^]\\r\\n]{1," + Limits.LINK_CHARS + "}+])");

    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.equals(MANIFEST) || fileName.endsWith(".tour");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String name = PathText.name(source.path()).toLowerCase(Locale.ROOT);
        if (name.equals(MANIFEST) && source.text().contains("\"contributes\"")) {
            readManifest(source, context, scan);
        } else if (name.endsWith(".tour")
                && (source.text().contains("command") || source.text().contains("]("))) {
            readTour(source, context.linkFilter(), scan);
        }
        return scan;
    }

    private static void readManifest(Source source, ReadContext context, ScanResult scan) {
        Json manifest = JsonReader.parse(source);
        ManifestTranslations translations = new ManifestTranslations(source, context, scan);
        ManifestStrings.grammarsByKey(manifest)
                .forEach((key, grammars) -> grammars.forEach(grammar -> translations.read(key, grammar)));
        ManifestStrings.visit(manifest, (text, grammar) -> {
            Optional<String> key = MessageBundle.keyOf(text.value());
            if (key.isEmpty()) {
                grammar.read(text.mappedTo(source), context.linkFilter()).forEach(scan::add);
            } else if (grammar.hasLinks() && translations.lacks(key.get())) {
                scan.add(missingKeyOccurrence(text.mappedTo(source)));
            }
        });
    }

    private static LinkOccurrence missingKeyOccurrence(MappedText key) {
        return LinkOccurrence.of(key.span(), new RawLink.Destination(key), LinkReplacer.KEEP)
                .withMistake(Mistake.of(
                                Rule.UNVERIFIED,
                                "can't check the links of " + Phrases.quote(key.text()) + ": "
                                        + MessageBundle.BASE_FILE_NAME + " has no such text")
                        .withAdvice("add it there; if a build writes that file, run cmdlink after it"));
    }

    private static void readTour(Source source, LinkFilter linkFilter, ScanResult scan) {
        for (Json step : JsonReader.parse(source).get("steps").items()) {
            if (step.get("description") instanceof Json.StringValue description) {
                StringGrammar.MARKDOWN
                        .read(withArgumentsEncoded(description.mappedTo(source)), linkFilter)
                        .forEach(scan::add);
            }
            for (Json command : step.get("commands").items()) {
                if (command instanceof Json.StringValue text) {
                    StringGrammar.TOUR_COMMAND
                            .read(text.mappedTo(source), linkFilter)
                            .forEach(scan::add);
                }
            }
        }
    }

    private static MappedText withArgumentsEncoded(MappedText description) {
        MappedText.Builder text = MappedText.builder(description.source());
        int copied = 0;
        for (Matcher raw = RAW_ARGUMENTS.matcher(description.text()); raw.find(); copied = raw.end()) {
            text.append(description, copied, raw.start(1))
                    .append(description
                            .slice(raw.start(1), raw.end())
                            .replace(ANY_CHARACTER, character -> PercentEncoding.encode(character.group())));
        }
        return text.append(description, copied, description.text().length()).build();
    }
}
