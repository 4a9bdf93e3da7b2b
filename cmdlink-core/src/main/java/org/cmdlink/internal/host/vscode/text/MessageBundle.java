package org.cmdlink.internal.host.vscode.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A file of the texts that a manifest's {@code %key%} strings stand for, in one language. */
public record MessageBundle(Source source, Json strings) {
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
    static MessageBundle of(Source source) {
        return new MessageBundle(source, JsonReader.parse(source));
    }

    public static Optional<MessageBundle> parseIfValid(Source source) {
        return JsonReader.parseIfValid(source).map(strings -> new MessageBundle(source, strings));
    }

    /** The key of a manifest's string that is wholly {@code %key%}. */
    public static Optional<String> keyOf(String value) {
        return value.length() > 2 && value.startsWith("%") && value.endsWith("%")
                ? Optional.of(value.substring(1, value.length() - 1))
                : Optional.empty();
    }

    /** Text with blanks for what is filled in at run time. */
    public static MappedText withBlanks(MappedText text) {
        return Placeholders.replaceMatches(PLACEHOLDER, text);
    }

    /** All but those of notes for translators. */
    Stream<String> keys() {
        return strings.members().keySet().stream()
                .filter(key -> !(key.startsWith("_") && key.endsWith(".comment")) && !key.equals("comment"));
    }

    /** A value is a string, or a message beside a comment for translators, which quotes bits of links. */
    private Optional<Json.StringValue> valueOf(String key) {
        Json value = strings.get(key);
        return (value instanceof Json.StringValue ? value : value.get("message")) instanceof Json.StringValue text
                ? Optional.of(text)
                : Optional.empty();
    }

    public Optional<MappedText> get(String key) {
        return valueOf(key).map(text -> text.mappedTo(source));
    }

    /** Whether a text that code shows may have a link. Few do. */
    boolean mayHaveLink(String key) {
        return valueOf(key)
                .filter(text -> MessageLinkFinder.mayBeIn(text.value()))
                .isPresent();
    }

    Optional<LocalizedMessage> wording(String key, StringGrammar grammar, LinkFilter linkFilter) {
        return get(key).map(text -> LocalizedMessage.base(text, grammar, linkFilter, QUOTE));
    }

    /** Adds the links of a text to a scan, as a translation if there is a base text. */
    void addTo(
            ScanResult scan, String key, Optional<MessageBundle> base, StringGrammar grammar, LinkFilter linkFilter) {
        get(key).ifPresent(text -> base.flatMap(texts -> texts.wording(key, grammar, linkFilter))
                .ifPresentOrElse(
                        original -> original.addTranslationTo(
                                scan, text, key, base.orElseThrow().source.name(), language()),
                        () -> LocalizedMessage.base(text, grammar, linkFilter, QUOTE)
                                .addTo(scan)));
    }

    /** From the file's name, or from its folder's. */
    String language() {
        String name = PathText.name(source.path());
        return name.equals(ManifestTranslations.IN_FOLDER)
                ? PathText.name(source.folder())
                : AROUND_LANGUAGE.matcher(name).replaceAll("");
    }
}
