package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.ForwardSearch;
import org.jspecify.annotations.Nullable;

/**
 * Parses the code spans, autolinks and raw HTML in the text of one block, all of which take precedence over links. A
 * method takes the index at which a span starts and returns the index after it, or -1 if no such span starts there.
 *
 * <p>Mirrors the sections "Code spans", "Autolinks" and "Raw HTML" of CommonMark 0.31.2.
 */
public final class SpanGrammar {
    /** Matches a URL in angle brackets, such as {@code <cmd:app.open>}. */
    private static final Pattern AUTOLINK = Pattern.compile("<[A-Za-z][A-Za-z0-9+.-]{1,31}+:[^<>\\x00-\\x20]*+>");

    private static final Pattern CLOSING_TAG = Pattern.compile("</[A-Za-z][A-Za-z0-9-]*+\\s*+>");
    private static final Pattern TAG_NAME = Pattern.compile("<[A-Za-z][A-Za-z0-9-]*+");

    /** Matches whitespace and one attribute, such as {@code href="a"}, {@code width=3} or {@code hidden}. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s++[A-Za-z_:][\\w.:-]*+(?:\\s*+=\\s*+(?:[^\\s\"'=<>`]++|'[^']*+'|\"[^\"]*+\"))?+");

    private static final Pattern TAG_END = Pattern.compile("\\s*+/?>");

    private final String text;
    private final Map<String, ForwardSearch> closerSearches = new HashMap<>();

    /**
     * The indexes from which parsing attributes has already failed to reach the end of a tag. This keeps the time
     * linear.
     */
    private final BitSet deadEnds = new BitSet();

    /** Maps each length of a backtick run to the start of the last run of that length. It is computed on first use. */
    private @Nullable Map<Integer, Integer> lastRuns;

    public SpanGrammar(String text) {
        this.text = text;
    }

    /** Returns the index after the run of backticks at {@code start}, or {@code start} itself if there is none. */
    public int backtickRunEnd(int start) {
        int end = start;
        while (text.startsWith("`", end)) {
            end++;
        }
        return end;
    }

    public int codeSpanEnd(int start) {
        int length = backtickRunEnd(start) - start;
        if (lastRuns().getOrDefault(length, -1) <= start) {
            return -1;
        }
        int run = text.indexOf('`', start + length);
        while (backtickRunEnd(run) - run != length) {
            run = text.indexOf('`', backtickRunEnd(run));
        }
        return run + length;
    }

    int autolinkEnd(int start) {
        return matchEnd(AUTOLINK, start);
    }

    int htmlEnd(int start) {
        if (text.startsWith("<!--", start)) {
            // The search starts at the opener's own dashes, so that <!--> and <!---> are comments too.
            return indexAfter("-->", start + 2);
        } else if (text.startsWith("<?", start)) {
            return indexAfter("?>", start + 2);
        } else if (text.startsWith("<![CDATA[", start)) {
            return indexAfter("]]>", start);
        } else if (text.startsWith("<!", start)) {
            char first = LinkGrammar.charAt(text, start + 2);
            return first < 0x80 && Character.isLetter(first) ? indexAfter(">", start) : -1;
        }
        return text.startsWith("</", start) ? matchEnd(CLOSING_TAG, start) : openingTagEnd(start);
    }

    private int openingTagEnd(int start) {
        List<Integer> visited = new ArrayList<>();
        for (int at = matchEnd(TAG_NAME, start); at >= 0 && !deadEnds.get(at); at = matchEnd(ATTRIBUTE, at)) {
            int end = matchEnd(TAG_END, at);
            if (end >= 0) {
                return end;
            }
            visited.add(at);
        }
        visited.forEach(deadEnds::set);
        return -1;
    }

    private int indexAfter(String closer, int from) {
        int at = closerSearches
                .computeIfAbsent(closer, c -> ForwardSearch.of(text, c))
                .next(from);
        return at < 0 ? -1 : at + closer.length();
    }

    private int matchEnd(Pattern pattern, int start) {
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    private Map<Integer, Integer> lastRuns() {
        if (lastRuns == null) {
            lastRuns = new HashMap<>();
            for (int run = text.indexOf('`'); run >= 0; run = text.indexOf('`', backtickRunEnd(run))) {
                lastRuns.put(backtickRunEnd(run) - run, run);
            }
        }
        return lastRuns;
    }
}
