package org.cmdlink.internal.host.vscode.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Words;

/** Reads an extension's {@code package.json} with its translations, and CodeTour files. */
public final class ManifestMarkup implements Markup {
    static final String MANIFEST = "package.json";
    private static final Pattern ANY_CHARACTER = Pattern.compile("(?s).");

    /** Of a tour's description: CodeTour encodes such an array before it renders the Markdown, so it may hold spaces. */
    private static final Pattern RAW_ARGUMENTS =
            Pattern.compile("\\(command:[\\w+.]++\\?(\\[[^]\\r\\n]{1," + Limits.LINK_CHARS + "}+])");

    @Override
    public boolean reads(String fileName) {
        return fileName.equals(MANIFEST) || fileName.endsWith(".tour");
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        String name = PathText.name(source.path()).toLowerCase(Locale.ROOT);
        if (name.equals(MANIFEST) && source.text().contains("\"contributes\"")) {
            readManifest(source, context, scan);
        } else if (name.endsWith(".tour")
                && (source.text().contains("command") || source.text().contains("]("))) {
            readTour(source, context.interest(), scan);
        }
        return scan;
    }

    private static void readManifest(Source source, ReadContext context, Scan scan) {
        Json manifest = JsonReader.parse(source);
        Translations translations = new Translations(source, context, scan);
        Places.keys(manifest).forEach((key, grammars) -> grammars.forEach(grammar -> translations.read(key, grammar)));
        Places.visit(manifest, (text, grammar) -> {
            Optional<String> key = Texts.keyOf(text.value());
            if (key.isEmpty()) {
                grammar.read(text.in(source), context.interest()).forEach(scan::add);
            } else if (grammar.hasLinks() && translations.lacks(key.get())) {
                scan.add(unresolved(text.in(source)));
            }
        });
    }

    private static Occurrence unresolved(Excerpt key) {
        return Occurrence.of(key.span(), new Written.Destination(key), Slot.KEEP)
                .with(Mistake.of(
                                Rule.UNVERIFIED,
                                "can't check the links of " + Words.quote(key.text()) + ": " + Texts.BASE
                                        + " has no such text")
                        .advising("add it there; if a build writes that file, run cmdlink after it"));
    }

    private static void readTour(Source source, Interest interest, Scan scan) {
        for (Json step : JsonReader.parse(source).get("steps").items()) {
            if (step.get("description") instanceof Json.Text description) {
                Grammar.MARKDOWN
                        .read(withArgumentsEncoded(description.in(source)), interest)
                        .forEach(scan::add);
            }
            for (Json command : step.get("commands").items()) {
                if (command instanceof Json.Text text) {
                    Grammar.TOUR_COMMAND.read(text.in(source), interest).forEach(scan::add);
                }
            }
        }
    }

    private static Excerpt withArgumentsEncoded(Excerpt description) {
        Excerpt.Builder text = Excerpt.builder(description.source());
        int copied = 0;
        for (Matcher raw = RAW_ARGUMENTS.matcher(description.text()); raw.find(); copied = raw.end()) {
            text.append(description, copied, raw.start(1))
                    .append(description
                            .part(raw.start(1), raw.end())
                            .replace(ANY_CHARACTER, one -> Percent.encode(one.group())));
        }
        return text.append(description, copied, description.text().length()).build();
    }
}
