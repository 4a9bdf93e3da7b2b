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
 * Code spans, autolinks and raw HTML in the text of one block, as CommonMark 0.31 defines them. They bind tighter than
 * links. Each method gives the index after the span that starts at an index, or -1.
 */
public final class SpanGrammar {
    private static final Pattern AUTOLINK = Pattern.compile("<[A-Za-z][A-Za-z0-9+.-]{1,31}+:[^<>\\x00-\\x20]*+>");
    private static final Pattern CLOSING_TAG = Pattern.compile("</[A-Za-z][A-Za-z0-9-]*+\\s*+>");
    private static final Pattern TAG_NAME = Pattern.compile("<[A-Za-z][A-Za-z0-9-]*+");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s++[A-Za-z_:][\\w.:-]*+(?:\\s*+=\\s*+(?:[^\\s\"'=<>`]++|'[^']*+'|\"[^\"]*+\"))?+");
    private static final Pattern TAG_END = Pattern.compile("\\s*+/?>");

    private final String text;
    private final Map<String, ForwardSearch> closers = new HashMap<>();
    private final BitSet attributesOfNoTag = new BitSet();

    /** For each length of a run of backquotes, where the last such run starts. */
    private @Nullable Map<Integer, Integer> lastRuns;

    public SpanGrammar(String text) {
        this.text = text;
    }

    public int backquotes(int start) {
        int end = start;
        while (text.startsWith("`", end)) {
            end++;
        }
        return end;
    }

    public int code(int start) {
        int length = backquotes(start) - start;
        if (lastRuns().getOrDefault(length, -1) <= start) {
            return -1;
        }
        int run = text.indexOf('`', start + length);
        while (backquotes(run) - run != length) {
            run = text.indexOf('`', backquotes(run));
        }
        return run + length;
    }

    int autolink(int start) {
        return match(AUTOLINK, start);
    }

    int html(int start) {
        if (text.startsWith("<!--", start)) {
            // Searching from the opener's own dashes makes comments of <!--> and <!---> too.
            return after("-->", start + 2);
        } else if (text.startsWith("<?", start)) {
            return after("?>", start + 2);
        } else if (text.startsWith("<![CDATA[", start)) {
            return after("]]>", start);
        } else if (text.startsWith("<!", start)) {
            char first = LinkGrammar.charAt(text, start + 2);
            return first < 0x80 && Character.isLetter(first) ? after(">", start) : -1;
        }
        return text.startsWith("</", start) ? match(CLOSING_TAG, start) : openingTag(start);
    }

    private int openingTag(int start) {
        List<Integer> passed = new ArrayList<>();
        for (int at = match(TAG_NAME, start); at >= 0 && !attributesOfNoTag.get(at); at = match(ATTRIBUTE, at)) {
            int end = match(TAG_END, at);
            if (end >= 0) {
                return end;
            }
            passed.add(at);
        }
        passed.forEach(attributesOfNoTag::set);
        return -1;
    }

    private int after(String closer, int from) {
        int at = closers.computeIfAbsent(closer, c -> ForwardSearch.of(text, c)).next(from);
        return at < 0 ? -1 : at + closer.length();
    }

    private int match(Pattern pattern, int start) {
        Matcher matcher = pattern.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    private Map<Integer, Integer> lastRuns() {
        if (lastRuns == null) {
            lastRuns = new HashMap<>();
            for (int run = text.indexOf('`'); run >= 0; run = text.indexOf('`', backquotes(run))) {
                lastRuns.put(backquotes(run) - run, run);
            }
        }
        return lastRuns;
    }
}
