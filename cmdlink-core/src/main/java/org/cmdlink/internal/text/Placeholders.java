package org.cmdlink.internal.text;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stands in for what a template or a program fills in later, such as <code>{{ site.view }}</code>. A blank is a word of
 * letters and digits, so no markup and no host changes it, and it holds the place of the text that it stands for.
 */
public final class Placeholders {
    private static final String LEAD = "zqblank";
    private static final Pattern BLANK = Pattern.compile(LEAD + "(\\d{1,9})x(\\d{1,9})x");

    private Placeholders() {}

    /** The blank for some text. */
    public static String forSpan(SourceSpan span) {
        return LEAD + span.start() + "x" + span.end() + "x";
    }

    /** Puts one in the place of each match. */
    public static MappedText replaceMatches(Pattern placeholder, MappedText text) {
        return text.replace(placeholder, found -> forSpan(text.span(found.start(), found.end())));
    }

    /**
     * Some text as a template engine passes it on. Each match becomes a blank, except that its group {@code hidden}
     * becomes nothing, and its group {@code literal} stays as it is.
     */
    public static MappedText maskTemplate(MappedText text, Pattern syntax) {
        return maskTemplate(text, syntax, Placeholders::forSpan);
    }

    /** The same where something else may stand for a match. */
    public static MappedText maskTemplate(MappedText text, Pattern syntax, Function<SourceSpan, String> standIn) {
        MappedText.Builder filled = MappedText.builder(text.source());
        int copied = 0;
        for (Matcher construct = syntax.matcher(text.text()); construct.find(); copied = construct.end()) {
            filled.append(text, copied, construct.start());
            SourceSpan span = text.span(construct.start(), construct.end());
            if (construct.start("literal") >= 0) {
                filled.append(text, construct.start("literal"), construct.end("literal"));
            } else if (construct.start("hidden") < 0) {
                filled.appendReplacement(standIn.apply(span), span.start(), span.end());
            }
        }
        return filled.append(text, copied, text.text().length()).buildAt(text.sourceStart(0));
    }

    /** The first in some text, or nothing. */
    static String firstIn(String text) {
        return BLANK.matcher(text).results().findFirst().map(MatchResult::group).orElse("");
    }

    public static boolean containsAny(String text) {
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
