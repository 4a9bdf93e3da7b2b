package org.cmdlink.internal.markup;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/**
 * Stands in for what a template or a program fills in later, such as <code>{{ site.view }}</code>. A blank is a word of
 * letters and digits, so no markup and no host changes it, and it holds the place of the text that it stands for.
 */
public final class Blanks {
    private static final String LEAD = "zqblank";
    private static final Pattern BLANK = Pattern.compile(LEAD + "(\\d{1,9})x(\\d{1,9})x");

    private Blanks() {}

    /** The blank for some text. */
    public static String of(Span span) {
        return LEAD + span.start() + "x" + span.end() + "x";
    }

    /** Puts one in the place of each match. */
    public static Excerpt inPlaceOf(Pattern placeholder, Excerpt text) {
        return text.replace(placeholder, found -> of(text.span(found.start(), found.end())));
    }

    public static boolean areIn(String text) {
        return text.contains(LEAD) && BLANK.matcher(text).find();
    }

    /** Puts back what is written in their places. */
    public static String restore(String text, Source source) {
        return restore(text, source, written -> written);
    }

    /** The same where that must be escaped. */
    public static String restore(String text, Source source, UnaryOperator<String> escape) {
        return !text.contains(LEAD)
                ? text
                : BLANK.matcher(text).replaceAll(blank -> {
                    int start = Integer.parseInt(blank.group(1));
                    int end = Integer.parseInt(blank.group(2));
                    return Matcher.quoteReplacement(
                            start < end && end <= source.text().length()
                                    ? escape.apply(source.span(start, end).text())
                                    : blank.group());
                });
    }
}
