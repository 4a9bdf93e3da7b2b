package org.cmdlink.internal.markup.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** The YAML or TOML block that site generators take off the top of a page. */
public final class FrontMatter {
    private static final Pattern OPENER = Pattern.compile("(---|\\+\\+\\+)[ \\t]*+\\R(?![ \\t]*+\\R)");
    private static final Pattern YAML_CLOSER = Pattern.compile("^(?:---|\\.\\.\\.)[ \\t]*$\\R?", Pattern.MULTILINE);
    private static final Pattern TOML_CLOSER = Pattern.compile("^\\+\\+\\+[ \\t]*$\\R?", Pattern.MULTILINE);

    private FrontMatter() {}

    /** The Markdown after it. */
    public static MappedText body(Source source) {
        return MappedText.of(source).sliceFrom(end(source.text()));
    }

    /** The offset at which the Markdown starts. */
    public static int end(String text) {
        Matcher opener = OPENER.matcher(text);
        if (!opener.lookingAt()) {
            return 0;
        }
        Matcher closer = (text.charAt(0) == '-' ? YAML_CLOSER : TOML_CLOSER).matcher(text);
        return closer.find(opener.end()) ? closer.end() : 0;
    }
}
