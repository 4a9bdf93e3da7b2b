package org.cmdlink.internal.host.vscode;

import java.util.Optional;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.json.JsonReader;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** A file of the texts that a manifest's {@code %key%} strings stand for, in one language. */
record Texts(Source source, Json strings) {
    static final String BASE = "package.nls.json";

    /**
     * Parses such a file.
     *
     * @throws UnreadableException if it is no JSON
     */
    static Texts of(Source source) {
        return new Texts(source, JsonReader.parse(source));
    }

    /** The key of a manifest's string that is wholly {@code %key%}. */
    static Optional<String> keyOf(String value) {
        return value.length() > 2 && value.startsWith("%") && value.endsWith("%")
                ? Optional.of(value.substring(1, value.length() - 1))
                : Optional.empty();
    }

    /** A value is a string, or a message beside a comment for translators, which quotes bits of links. */
    Optional<Excerpt> get(String key) {
        Json value = strings.get(key);
        return (value instanceof Json.Text ? value : value.get("message")) instanceof Json.Text text
                ? Optional.of(text.in(source))
                : Optional.empty();
    }

    /** From the file's name, or from its folder's. */
    String language() {
        String name = PathText.name(source.path());
        return name.startsWith("package.nls.")
                ? name.substring(
                        "package.nls.".length(), Math.max("package.nls.".length(), name.length() - ".json".length()))
                : PathText.name(source.folder());
    }
}
