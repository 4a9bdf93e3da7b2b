package org.cmdlink.internal.markup.markdown;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds the positions in Markdown text at which a command link may be, without parsing it: {@code [=}, {@code ](cmd:},
 * {@code <a href} and the like. A candidate may turn out to be code or plain text, but no link is missed.
 */
final class MarkdownPrefilter {
    private static final String MDX_COMMENT = "{/*";

    private final String text;
    private final LinkFilter linkFilter;
    private final BitSet positions = new BitSet();
    private @Nullable Boolean mayHaveHtmlLinks;
    private boolean hasDefinition;

    private MarkdownPrefilter(String text, LinkFilter linkFilter) {
        this.text = text;
        this.linkFilter = linkFilter;
    }

    static MarkdownPrefilter search(String text, LinkFilter linkFilter) {
        MarkdownPrefilter candidates = new MarkdownPrefilter(text, linkFilter);
        boolean bracketLinks = linkFilter.allowsBracketLinks();
        candidates.addAll(
                "[",
                at -> (bracketLinks && text.startsWith(BracketLexer.OPENER, at))
                        || ForeignLinkFinder.mayUseBracket(text, at, linkFilter));
        candidates.addAll("]", candidates::destinationFollows);
        candidates.addAll("<", at -> candidates.mayHaveHtmlLinks() || candidates.isCommandUrlAt(at + 1, true));
        candidates.addAll(MDX_COMMENT, at -> true);
        return candidates;
    }

    boolean isEmpty() {
        return positions.isEmpty();
    }

    BitSet positions() {
        return positions;
    }

    boolean existBetween(int start, int end) {
        return !positions.get(start, end).isEmpty();
    }

    /** Returns whether a candidate may be a link reference definition, such as {@code [save]: cmd:app.save}. */
    boolean hasDefinition() {
        return hasDefinition;
    }

    private void addAll(String marker, IntPredicate isCandidate) {
        ForwardSearch.forEachIndex(text, marker, at -> {
            if (isCandidate.test(at)) {
                positions.set(at);
            }
        });
    }

    private boolean mayHaveHtmlLinks() {
        if (mayHaveHtmlLinks == null) {
            mayHaveHtmlLinks = HtmlLinks.mayContainLinks(text, linkFilter);
        }
        return mayHaveHtmlLinks;
    }

    private boolean destinationFollows(int bracket) {
        boolean defines = text.startsWith("]:", bracket);
        int at = LinkGrammar.skipSpacesAndTabs(text, bracket + 1);
        if (!text.startsWith("(", at) && !defines) {
            return false;
        }
        // The destination may be on the next line, after the markers of a block quote.
        do {
            at++;
        } while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '>'));
        boolean angled = text.startsWith("<", at);
        boolean found = isCommandUrlAt(angled ? at + 1 : at, angled);
        hasDefinition |= found && defines && mayStartLine(bracket);
        return found;
    }

    /** Returns whether the label that a bracket closes may come first in its line, as the label of a definition does. */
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

    /** Tests the longest text that could be the destination. Text after the real destination does not change the answer. */
    private boolean isCommandUrlAt(int start, boolean angled) {
        int end = start;
        boolean hasDelimiter = false;
        boolean hasSpace = false;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            boolean stop = angled
                    ? c == '<' || c == '>' || c == '\n'
                    : (c <= ' ' && !MalformedLinkFinder.isBesideColon(text, start, end))
                            || (c == ']' && startsAnotherDestination(end));
            if (stop) {
                break;
            }
            hasDelimiter |= c == ':' || c == '&' || c == '?' || c == '#';
            hasSpace |= c <= ' ' || c == '\u00A0';
        }
        if (!hasDelimiter) {
            return false;
        }
        String candidate = LinkGrammar.unescape(text.substring(start, end));
        // A closing parenthesis would hide a URL that is recognized by its last word, such as page.html#,token.
        int close = angled ? -1 : candidate.indexOf(')');
        return linkFilter.recognizes(hasSpace && !angled ? MalformedLinkFinder.removeStraySpaces(candidate) : candidate)
                || (close >= 0 && candidate.indexOf('#') >= 0 && linkFilter.recognizes(candidate.substring(0, close)));
    }

    private boolean startsAnotherDestination(int bracket) {
        return text.startsWith("]:", bracket) || text.startsWith("(", LinkGrammar.skipSpacesAndTabs(text, bracket + 1));
    }
}
