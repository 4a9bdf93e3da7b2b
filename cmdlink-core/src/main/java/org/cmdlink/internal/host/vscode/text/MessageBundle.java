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

/**
 * A JSON file that maps keys to an extension's messages in one language, such as {@code package.nls.de.json} or
 * {@code bundle.l10n.de.json}.
 */
public record MessageBundle(Source source, Json strings) {
    public static final String BASE_FILE_NAME = "package.nls.json";

    /** A double quote as it is written inside a JSON string. */
    static final String QUOTE = "\\\"";

    /** Matches everything but the language in a file name such as {@code package.nls.de.json}. */
    private static final Pattern AROUND_LANGUAGE = Pattern.compile("^\\w++\\.\\w++\\.?|\\.?json$");

    /** Matches a format variable: {@code ${name}}, {@code {0}}, {@code {{name}}}, {@code %s} or {@code %d}. */
    private static final Pattern FORMAT_VARIABLE =
            Pattern.compile("\\$\\{[^{}\\n]{1,200}+}|\\{\\{?\\w++}}?|%s|%d(?!\\p{XDigit})");

    /**
     * Parses a bundle file.
     *
     * @throws UnreadableException if the file is not valid JSON
     */
    static MessageBundle parse(Source source) {
        return new MessageBundle(source, JsonReader.parse(source));
    }

    public static Optional<MessageBundle> parseIfValid(Source source) {
        return JsonReader.parseIfValid(source).map(strings -> new MessageBundle(source, strings));
    }

    /** Returns the key if a whole manifest string has the form {@code %key%}, and empty otherwise. */
    public static Optional<String> keyOf(String value) {
        return value.length() > 2 && value.startsWith("%") && value.endsWith("%")
                ? Optional.of(value.substring(1, value.length() - 1))
                : Optional.empty();
    }

    /** Replaces the variables that are filled in at run time, such as {@code {0}}, with placeholders. */
    public static MappedText maskVariables(MappedText text) {
        return Placeholders.replaceMatches(FORMAT_VARIABLE, text);
    }

    /** Returns the message keys, skipping entries that are comments for translators. */
    Stream<String> keys() {
        return strings.members().keySet().stream()
                .filter(key -> !(key.startsWith("_") && key.endsWith(".comment")) && !key.equals("comment"));
    }

    /**
     * Returns a key's message, or empty if there is none. An entry is a string or a {@code {message, comment}} object.
     * The comment is skipped, because it often quotes parts of links.
     */
    private Optional<Json.StringValue> valueOf(String key) {
        Json value = strings.get(key);
        return (value instanceof Json.StringValue ? value : value.get("message")) instanceof Json.StringValue text
                ? Optional.of(text)
                : Optional.empty();
    }

    public Optional<MappedText> get(String key) {
        return valueOf(key).map(text -> text.mappedTo(source));
    }

    /** Returns whether a key's message may contain a link. This quick test rules out most messages. */
    boolean mayHaveLink(String key) {
        return valueOf(key)
                .filter(text -> MessageLinkFinder.mayContainLink(text.value()))
                .isPresent();
    }

    Optional<LocalizedMessage> parseMessage(String key, StringGrammar grammar, LinkFilter linkFilter) {
        return get(key).map(text -> LocalizedMessage.parse(text, grammar, linkFilter, QUOTE));
    }

    /** Adds the links of a key's message to a scan result, as a translation if the base bundle has that key too. */
    void addTo(
            ScanResult scan, String key, Optional<MessageBundle> base, StringGrammar grammar, LinkFilter linkFilter) {
        get(key).ifPresent(text -> base.flatMap(bundle -> bundle.parseMessage(key, grammar, linkFilter))
                .ifPresentOrElse(
                        original -> original.addTranslationTo(
                                scan, text, key, base.orElseThrow().source.name(), language()),
                        () -> LocalizedMessage.parse(text, grammar, linkFilter, QUOTE)
                                .addTo(scan)));
    }

    /**
     * Returns the bundle's language, taken from its file name or, in the {@code i18n} layout, from its folder's name.
     */
    String language() {
        String name = PathText.name(source.path());
        return name.equals(ManifestTranslations.I18N_FILE_NAME)
                ? PathText.name(source.folder())
                : AROUND_LANGUAGE.matcher(name).replaceAll("");
    }
}
