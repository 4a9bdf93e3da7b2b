package org.cmdlink.internal.markup.rst;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;

/** Reads the inline markup of one text block from left to right. It does not nest: what starts first wins. */
final class RstInlineReader {
    private static final List<String> MARKS = List.of("**", "*", "``", "_`", "`", "|");
    private static final Pattern ROLE =
            Pattern.compile(":[\\p{L}\\p{N}](?:[\\p{L}\\p{N}._+:-]{0,100}[\\p{L}\\p{N}])?:");

    private final Document document;

    private final InlineLinks links;
    private final BracketLexer brackets;

    /** The text with the backslash of each escape replaced, so that it can't be taken for anything else. */
    private final String text;

    private final Map<String, ForwardSearch> closers = new HashMap<>();

    /** Where the last markup ended. Anything may start there. */
    private int plainStart;

    RstInlineReader(Document document, MappedText mappedText, WidthConstraint room, boolean prose) {
        this.document = document;

        links = new InlineLinks(document, mappedText, room, prose);
        brackets = new BracketLexer(mappedText, document.linkFilter());
        char[] chars = mappedText.text().toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == '\\') {
                chars[i++] = Boundaries.ESCAPE;
            }
        }
        text = new String(chars);
    }

    void read() {
        for (int at = 0; at < text.length(); ) {
            int end = text.charAt(at) == '[' ? bracket(at) : "*`_|".indexOf(text.charAt(at)) >= 0 ? markup(at) : -1;
            if (end >= 0) {
                links.addStandalone(plainStart, at);
                plainStart = end;
            }
            at = Math.max(end, at + 1);
        }
        links.addStandalone(plainStart, text.length());
    }

    private int bracket(int start) {
        BracketLexer.Match match = brackets.match(start);
        if (match != null) {
            links.add(match);
        }
        return match == null || match.gap() != null ? -1 : match.end();
    }

    /** Reads what starts at an index, and gives its end; of a mark that nothing closes, the mark's end. */
    private int markup(int start) {
        char before = start == plainStart ? ' ' : text.charAt(start - 1);
        String mark = MARKS.stream()
                .filter(m -> text.startsWith(m, start))
                .findFirst()
                .orElse("");
        int content = start + mark.length();
        if (mark.isEmpty()
                || !Boundaries.mayPrecede(before)
                || Character.isWhitespace(charAt(content))
                || text.startsWith("||", start)) {
            return -1;
        }
        if (Boundaries.enclose(before, charAt(content))) {
            return content;
        }
        String closer = mark.equals("_`") ? "`" : mark;
        int close = closers.computeIfAbsent(
                        mark, m -> ForwardSearch.of(text, closer, at -> end(m, at + closer.length(), at) >= 0))
                .next(content);
        if (close <= content) {
            return content;
        }
        int end = end(mark, close + closer.length(), close);
        if (mark.equals("_`")) {
            document.anchors().add(text.substring(content, close));
        } else if (mark.equals("`") && !hasRoleBefore(start) && !text.startsWith(":", end - 1)) {
            links.addPhrase(start, close, end);
        }
        return end;
    }

    /** The end of the markup whose closing mark stands at {@code close}, with any suffix; -1 if it can't end there. */
    private int end(String mark, int afterMark, int close) {
        char last = text.charAt(close - 1);
        boolean escapedSpace = mark.equals("`") && close > 1 && text.charAt(close - 2) == Boundaries.ESCAPE;
        if ((Character.isWhitespace(last) && !escapedSpace) || (last == Boundaries.ESCAPE && !mark.equals("``"))) {
            return -1;
        }
        Matcher role = ROLE.matcher(text).region(afterMark, text.length());
        if (mark.equals("`") && role.lookingAt() && Boundaries.mayFollow(charAt(role.end()))) {
            return role.end();
        }
        int end = afterMark;
        while ((mark.equals("`") || mark.equals("|")) && end < afterMark + 2 && charAt(end) == '_') {
            end++;
        }
        return Boundaries.mayFollow(charAt(end)) ? end : -1;
    }

    private boolean hasRoleBefore(int backquote) {
        if (!text.startsWith(":", backquote - 1)) {
            return false;
        }
        for (int at = backquote - 3; at >= Math.max(plainStart, backquote - 100) && text.charAt(at) > ' '; at--) {
            if (ROLE.matcher(text).region(at, backquote).matches()
                    && (at == plainStart || Boundaries.mayPrecede(text.charAt(at - 1)))) {
                return true;
            }
        }
        return false;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }
}
