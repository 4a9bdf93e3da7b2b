package org.cmdlink.internal.markup.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/**
 * Finds the front matter that site generators remove from the top of a page: YAML between {@code ---} lines, or TOML
 * between {@code +++} lines.
 */
public final class FrontMatter {
    /** Matches a {@code ---} or {@code +++} line that is not followed by a blank line. */
    private static final Pattern OPENER = Pattern.compile("(---|\\+\\+\\+)[ \\t]*+\\R(?![ \\t]*+\\R)");

    private static final Pattern YAML_CLOSER = Pattern.compile("^(?:---|\\.\\.\\.)[ \\t]*$\\R?", Pattern.MULTILINE);
    private static final Pattern TOML_CLOSER = Pattern.compile("^\\+\\+\\+[ \\t]*$\\R?", Pattern.MULTILINE);

    private FrontMatter() {}

    /** Returns the Markdown after the front matter, or the whole text if there is no front matter. */
    public static MappedText body(Source source) {
        return MappedText.of(source).sliceFrom(end(source.text()));
    }

    /** Returns the offset after the front matter, or 0 if it is absent or never closed. */
    public static int end(String text) {
        Matcher opener = OPENER.matcher(text);
        if (!opener.lookingAt()) {
            return 0;
        }
        Matcher closer = (text.charAt(0) == '-' ? YAML_CLOSER : TOML_CLOSER).matcher(text);
        return closer.find(opener.end()) ? closer.end() : 0;
    }
}
