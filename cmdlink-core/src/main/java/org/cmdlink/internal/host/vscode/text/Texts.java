package org.cmdlink.internal.host.vscode.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Blanks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A file of the texts that a manifest's {@code %key%} strings stand for, in one language. */
public record Texts(Source source, Json strings) {
    public static final String BASE = "package.nls.json";
    static final String QUOTE = "\\\"";
    private static final Pattern AROUND_LANGUAGE = Pattern.compile("^\\w++\\.\\w++\\.?|\\.?json$");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\$\\{[^{}\\n]{1,200}+}|\\{\\{?\\w++}}?|%s|%d(?!\\p{XDigit})");

    /**
     * Parses such a file.
     *
     * @throws UnreadableException if it is no JSON
     */
    static Texts of(Source source) {
        return new Texts(source, JsonReader.parse(source));
    }

    public static Optional<Texts> ifSound(Source source) {
        return JsonReader.parseIfSound(source).map(strings -> new Texts(source, strings));
    }

    /** The key of a manifest's string that is wholly {@code %key%}. */
    public static Optional<String> keyOf(String value) {
        return value.length() > 2 && value.startsWith("%") && value.endsWith("%")
                ? Optional.of(value.substring(1, value.length() - 1))
                : Optional.empty();
    }

    /** Text with blanks for what is filled in at run time. */
    public static Excerpt withBlanks(Excerpt text) {
        return Blanks.inPlaceOf(PLACEHOLDER, text);
    }

    /** All but those of notes for translators. */
    Stream<String> keys() {
        return strings.members().keySet().stream()
                .filter(key -> !(key.startsWith("_") && key.endsWith(".comment")) && !key.equals("comment"));
    }

    /** A value is a string, or a message beside a comment for translators, which quotes bits of links. */
    private Optional<Json.Text> valueOf(String key) {
        Json value = strings.get(key);
        return (value instanceof Json.Text ? value : value.get("message")) instanceof Json.Text text
                ? Optional.of(text)
                : Optional.empty();
    }

    public Optional<Excerpt> get(String key) {
        return valueOf(key).map(text -> text.in(source));
    }

    /** Whether a text that code shows may have a link. Few do. */
    boolean mayHaveLink(String key) {
        return valueOf(key).filter(text -> FreeText.mayBeIn(text.value())).isPresent();
    }

    Optional<Wording> wording(String key, Grammar grammar, Interest interest) {
        return get(key).map(text -> Wording.base(text, grammar, interest, QUOTE));
    }

    /** Adds the links of a text to a scan, as a translation if there is a base text. */
    void addTo(Scan scan, String key, Optional<Texts> base, Grammar grammar, Interest interest) {
        get(key).ifPresent(text -> base.flatMap(texts -> texts.wording(key, grammar, interest))
                .ifPresentOrElse(
                        original -> original.addTranslationTo(
                                scan, text, key, base.orElseThrow().source.name(), language()),
                        () -> Wording.base(text, grammar, interest, QUOTE).addTo(scan)));
    }

    /** From the file's name, or from its folder's. */
    String language() {
        String name = PathText.name(source.path());
        return name.equals(Translations.IN_FOLDER)
                ? PathText.name(source.folder())
                : AROUND_LANGUAGE.matcher(name).replaceAll("");
    }
}
