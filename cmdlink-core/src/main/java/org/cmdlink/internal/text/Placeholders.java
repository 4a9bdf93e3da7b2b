package org.cmdlink.internal.text;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masks text that a template or a program fills in later, such as <code>{{ site.view }}</code>.
 *
 * <p>A placeholder such as {@code zqblank10x25x} encodes the source offsets of the text that it masks. It has only
 * letters and digits, so no markup and no host changes it.
 */
public final class Placeholders {
    private static final String PREFIX = "zqblank";
    private static final Pattern PLACEHOLDER = Pattern.compile(PREFIX + "(\\d{1,9})x(\\d{1,9})x");

    private Placeholders() {}

    /** Returns the placeholder that masks a span. */
    public static String forSpan(SourceSpan span) {
        return PREFIX + span.start() + "x" + span.end() + "x";
    }

    /** Replaces each match of a pattern with a placeholder. */
    public static MappedText replaceMatches(Pattern pattern, MappedText text) {
        return text.replace(pattern, found -> forSpan(text.span(found.start(), found.end())));
    }

    /**
     * Approximates the output of a template engine. Each match of {@code syntax} becomes a placeholder, with two
     * exceptions: if its group {@code literal} matched, it becomes that group's text, and if its group {@code hidden}
     * matched, it is removed.
     */
    public static MappedText maskTemplate(MappedText text, Pattern syntax) {
        return maskTemplate(text, syntax, Placeholders::forSpan);
    }

    /**
     * Masks a template like {@link #maskTemplate(MappedText, Pattern)}, but lets {@code replacer} choose the text that
     * is used in place of a placeholder.
     */
    public static MappedText maskTemplate(MappedText text, Pattern syntax, Function<SourceSpan, String> replacer) {
        MappedText.Builder masked = MappedText.builder(text.source());
        int copied = 0;
        for (Matcher construct = syntax.matcher(text.text()); construct.find(); copied = construct.end()) {
            masked.append(text, copied, construct.start());
            SourceSpan span = text.span(construct.start(), construct.end());
            if (construct.start("literal") >= 0) {
                masked.append(text, construct.start("literal"), construct.end("literal"));
            } else if (construct.start("hidden") < 0) {
                masked.appendReplacement(replacer.apply(span), span.start(), span.end());
            }
        }
        return masked.append(text, copied, text.text().length()).buildAt(text.sourceStart(0));
    }

    /** Returns the first placeholder in a text, or an empty string if there is none. */
    static String firstIn(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("");
    }

    public static boolean containsAny(String text) {
        return text.contains(PREFIX) && PLACEHOLDER.matcher(text).find();
    }

    /** Replaces each placeholder with the source text that it masks. */
    public static String restore(String text, Source source) {
        return restore(text, source, original -> original);
    }

    /** Replaces each placeholder with the source text that it masks, escaped by {@code escape}. */
    public static String restore(String text, Source source, UnaryOperator<String> escape) {
        return !text.contains(PREFIX)
                ? text
                : PLACEHOLDER.matcher(text).replaceAll(placeholder -> {
                    int start = Integer.parseInt(placeholder.group(1));
                    int end = Integer.parseInt(placeholder.group(2));
                    return Matcher.quoteReplacement(
                            start < end && end <= source.text().length()
                                    ? escape.apply(source.span(start, end).text())
                                    : placeholder.group());
                });
    }
}
