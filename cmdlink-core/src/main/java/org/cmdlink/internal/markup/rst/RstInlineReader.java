package org.cmdlink.internal.markup.rst;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;

/**
 * Scans the inline markup of one text block from left to right, and passes possible links to
 * {@link InlineLinkCollector}. Inline markup does not nest, so a link inside {@code *emphasis*} is plain text. Mirrors
 * {@code Inliner.parse} in docutils 0.19.
 */
final class RstInlineReader {
    private static final List<String> OPENERS = List.of("**", "*", "``", "_`", "`", "|");

    /** Matches a role, such as {@code :code:} or {@code :py:func:}. */
    private static final Pattern ROLE =
            Pattern.compile(":[\\p{L}\\p{N}](?:[\\p{L}\\p{N}._+:-]{0,100}[\\p{L}\\p{N}])?:");

    private final RstDocument document;

    private final InlineLinkCollector links;
    private final BracketLexer brackets;

    /**
     * The text with each escaping backslash replaced by {@link InlineMarkupBoundaries#ESCAPE}, to tell it from a
     * literal backslash.
     */
    private final String text;

    /** For each opening delimiter, the search for its closing delimiter. Reusing the searches keeps the scan linear. */
    private final Map<String, ForwardSearch> closers = new HashMap<>();

    /** The index at which the last markup ended. New markup may start there, whatever character precedes it. */
    private int plainStart;

    RstInlineReader(RstDocument document, MappedText mappedText, WidthConstraint constraint, boolean prose) {
        this.document = document;

        links = new InlineLinkCollector(document, mappedText, constraint, prose);
        brackets = new BracketLexer(mappedText, document.linkFilter());
        char[] chars = mappedText.text().toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == '\\') {
                chars[i++] = InlineMarkupBoundaries.ESCAPE;
            }
        }
        text = new String(chars);
    }

    void read() {
        BitSet plainText = new BitSet();
        for (int at = 0; at < text.length(); ) {
            int end = -1;
            if (text.charAt(at) == '[') {
                end = readBracketLink(at);
            } else if ("*`_|".indexOf(text.charAt(at)) >= 0) {
                end = readMarkup(at);
            }
            if (end >= 0) {
                links.addStandaloneUrls(plainStart, at);
                plainText.set(plainStart, at);
                plainStart = end;
            }
            at = Math.max(end, at + 1);
        }
        links.addStandaloneUrls(plainStart, text.length());
        plainText.set(plainStart, text.length());
        links.addForeignLinks(plainText);
    }

    /** Reads a bracket link, and returns the index after it. Returns -1 for plain text or a near miss. */
    private int readBracketLink(int start) {
        BracketLexer.Match match = brackets.match(start);
        if (match != null) {
            links.addBracketLink(match);
        }
        return match == null || match.error() != null ? -1 : match.end();
    }

    /**
     * Reads the markup that starts at an index, and returns the index after it. Returns the index after the opening
     * delimiter if that is quoted or never closed, and -1 if no markup can start here.
     */
    private int readMarkup(int start) {
        char before = start == plainStart ? ' ' : text.charAt(start - 1);
        String opener = OPENERS.stream()
                .filter(m -> text.startsWith(m, start))
                .findFirst()
                .orElse("");
        int content = start + opener.length();
        if (opener.isEmpty()
                || !InlineMarkupBoundaries.mayPrecede(before)
                || Character.isWhitespace(charAt(content))
                || text.startsWith("||", start)) {
            return -1;
        }
        if (InlineMarkupBoundaries.areMatchingPair(before, charAt(content))) {
            return content;
        }
        String closer = opener.equals("_`") ? "`" : opener;
        int close = closers.computeIfAbsent(
                        opener, m -> ForwardSearch.of(text, closer, at -> markupEnd(m, at + closer.length(), at) >= 0))
                .next(content);
        if (close <= content) {
            return content;
        }
        int end = markupEnd(opener, close + closer.length(), close);
        if (opener.equals("_`")) {
            document.elementIds().add(text.substring(content, close));
        } else if (opener.equals("`") && !hasRoleBefore(start) && !text.startsWith(":", end - 1)) {
            links.addPhrase(start, close, end);
        }
        return end;
    }

    /**
     * Returns the index after the markup whose closing delimiter is at {@code close}, including any role or underscores
     * that follow. Returns -1 if the markup can't end there.
     */
    private int markupEnd(String opener, int afterCloser, int close) {
        char last = text.charAt(close - 1);
        boolean escapedSpace =
                opener.equals("`") && close > 1 && text.charAt(close - 2) == InlineMarkupBoundaries.ESCAPE;
        if ((Character.isWhitespace(last) && !escapedSpace)
                || (last == InlineMarkupBoundaries.ESCAPE && !opener.equals("``"))) {
            return -1;
        }
        Matcher role = ROLE.matcher(text).region(afterCloser, text.length());
        if (opener.equals("`") && role.lookingAt() && InlineMarkupBoundaries.mayFollow(charAt(role.end()))) {
            return role.end();
        }
        int end = afterCloser;
        while ((opener.equals("`") || opener.equals("|")) && end < afterCloser + 2 && charAt(end) == '_') {
            end++;
        }
        return InlineMarkupBoundaries.mayFollow(charAt(end)) ? end : -1;
    }

    private boolean hasRoleBefore(int backquote) {
        if (!text.startsWith(":", backquote - 1)) {
            return false;
        }
        for (int at = backquote - 3; at >= Math.max(plainStart, backquote - 100) && text.charAt(at) > ' '; at--) {
            if (ROLE.matcher(text).region(at, backquote).matches()
                    && (at == plainStart || InlineMarkupBoundaries.mayPrecede(text.charAt(at - 1)))) {
                return true;
            }
        }
        return false;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }
}
