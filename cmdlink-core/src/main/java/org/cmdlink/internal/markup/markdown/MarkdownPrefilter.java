package org.cmdlink.internal.markup.markdown;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;
import org.jspecify.annotations.Nullable;

/** The places in Markdown text at which a command link may stand, found without a parse. None is missed. */
final class MarkdownPrefilter {
    private static final String MDX_COMMENT = "{/*";

    /** The bytes that {@link #mayBeIn} stops at. */
    private static final boolean[] MARKS = new boolean[1 << Byte.SIZE];

    static {
        "]<={".chars().forEach(mark -> MARKS[mark] = true);
    }

    private final String text;
    private final LinkFilter linkFilter;
    private final boolean decoded;
    private final BitSet places = new BitSet();
    private @Nullable Boolean html;
    private boolean definition;

    private MarkdownPrefilter(String text, LinkFilter linkFilter, boolean decoded) {
        this.decoded = decoded;
        this.text = text;
        this.linkFilter = linkFilter;
    }

    static MarkdownPrefilter in(String text, LinkFilter linkFilter) {
        MarkdownPrefilter triggers = new MarkdownPrefilter(text, linkFilter, true);
        if (linkFilter.allowsBracketLinks()) {
            triggers.mark(BracketLexer.OPENER, at -> true);
        }
        triggers.mark("]", triggers::destinationFollows);
        triggers.mark("<", at -> triggers.mayHaveHtml() || triggers.claimsAt(at + 1, true));
        triggers.mark(MDX_COMMENT, at -> true);
        return triggers;
    }

    /** Whether {@link #in} may find any . Takes bytes in which ASCII stands for itself. */
    static boolean mayBeIn(byte[] bytes, LinkFilter linkFilter) {
        MarkdownPrefilter rough =
                new MarkdownPrefilter(new String(bytes, StandardCharsets.ISO_8859_1), linkFilter, false);
        for (int at = nextMark(bytes, 0); at < bytes.length; at = nextMark(bytes, at + 1)) {
            boolean found = switch (bytes[at]) {
                case '=' ->
                    at > 0
                            && (bytes[at - 1] == '['
                                    ? linkFilter.allowsBracketLinks()
                                    : HtmlLinks.isLinkAttributeAt(rough.text, at, linkFilter));
                case '{' -> rough.text.startsWith(MDX_COMMENT, at);
                case ']' -> rough.destinationFollows(at);
                default -> rough.claimsAt(at + 1, true) || (rough.text.startsWith("<!", at) && rough.mayHaveHtml());
            };
            if (found) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return places.isEmpty();
    }

    BitSet places() {
        return places;
    }

    boolean between(int start, int end) {
        return !places.get(start, end).isEmpty();
    }

    /** Whether one of them may be a reference definition, whose uses can be anywhere. */
    boolean hasDefinition() {
        return definition;
    }

    private void mark(String opener, IntPredicate test) {
        ForwardSearch.forEachIndex(text, opener, at -> {
            if (test.test(at)) {
                places.set(at);
            }
        });
    }

    private static int nextMark(byte[] bytes, int from) {
        for (int at = from; at < bytes.length; at++) {
            if (MARKS[bytes[at] & 0xFF]) {
                return at;
            }
        }
        return bytes.length;
    }

    private boolean mayHaveHtml() {
        if (html == null) {
            html = HtmlLinks.mayContainLinks(text, linkFilter);
        }
        return html;
    }

    private boolean destinationFollows(int bracket) {
        boolean defines = text.startsWith("]:", bracket);
        int at = LinkGrammar.skipSpacesAndTabs(text, bracket + 1);
        if (!text.startsWith("(", at) && !defines) {
            return false;
        }
        // The destination may stand on the next line, behind the marks of a quote.
        do {
            at++;
        } while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '>'));
        boolean angled = text.startsWith("<", at);
        boolean claimed = claimsAt(angled ? at + 1 : at, angled);
        definition |= claimed && defines && mayStartLine(bracket);
        return claimed;
    }

    /** Whether the label that a bracket closes may come first in its line, as that of a definition does. */
    private boolean mayStartLine(int bracket) {
        int at = bracket - 1;
        while (at >= 0 && text.charAt(at) != '[' && text.charAt(at) != ']') {
            at--;
        }
        do {
            at--;
        } while (at >= 0 && text.charAt(at) == ' ' && text.charAt(at + 1) != ']');
        return at < 0 || text.charAt(at + 1) == ']' || !(Character.isLetter(text.charAt(at)) || text.charAt(at) == '`');
    }

    /** Asks about the text up to where a destination ends at the latest. What trails it does no harm. */
    private boolean claimsAt(int start, boolean angled) {
        int end = start;
        boolean marked = false;
        boolean spaced = false;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            boolean stop = angled
                    ? c == '<' || c == '>' || c == '\n'
                    : (c <= ' ' && !MalformedLinkFinder.isBesideColon(text, start, end))
                            || (c == ']' && opensAnother(end));
            if (stop) {
                break;
            }
            if (c >= 0x80 && !decoded) {
                return true;
            }
            marked |= c == ':' || c == '&' || c == '?' || c == '#';
            spaced |= c <= ' ' || c == '\u00A0';
        }
        if (!marked) {
            return false;
        }
        String candidate = LinkGrammar.unescape(text.substring(start, end));
        // A closing parenthesis would spoil an address that is recognized by its last word.
        int close = angled ? -1 : candidate.indexOf(')');
        return linkFilter.recognizes(spaced && !angled ? MalformedLinkFinder.removeStraySpaces(candidate) : candidate)
                || (close >= 0 && candidate.indexOf('#') >= 0 && linkFilter.recognizes(candidate.substring(0, close)));
    }

    private boolean opensAnother(int bracket) {
        return text.startsWith("]:", bracket) || text.startsWith("(", LinkGrammar.skipSpacesAndTabs(text, bracket + 1));
    }
}
