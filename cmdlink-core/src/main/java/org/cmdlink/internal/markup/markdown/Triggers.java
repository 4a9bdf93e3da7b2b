package org.cmdlink.internal.markup.markdown;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.ForwardSearch;
import org.jspecify.annotations.Nullable;

/** The places in Markdown text at which a command link may stand, found without a parse. None is missed. */
final class Triggers {
    private final String text;
    private final Interest interest;
    private final BitSet places = new BitSet();
    private @Nullable Boolean html;
    private boolean definition;

    private Triggers(String text, Interest interest) {
        this.text = text;
        this.interest = interest;
    }

    static Triggers in(String text, Interest interest) {
        Triggers triggers = new Triggers(text, interest);
        if (interest.brackets()) {
            triggers.mark(BracketLexer.OPENER, at -> true);
        }
        triggers.mark("]", triggers::destinationFollows);
        triggers.mark("<", at -> triggers.mayHaveHtml() || triggers.claimsAt(at + 1, true));
        triggers.mark("{/*", at -> true);
        return triggers;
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
        ForwardSearch.each(text, opener, at -> {
            if (test.test(at)) {
                places.set(at);
            }
        });
    }

    private boolean mayHaveHtml() {
        if (html == null) {
            html = HtmlLinks.mayBeIn(text, interest);
        }
        return html;
    }

    private boolean destinationFollows(int bracket) {
        boolean defines = text.startsWith("]:", bracket);
        int at = LinkGrammar.skipBlanks(text, bracket + 1);
        if (!text.startsWith("(", at) && !defines) {
            return false;
        }
        // The destination may stand on the next line, behind the marks of a quote.
        do {
            at++;
        } while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '>'));
        boolean angled = text.startsWith("<", at);
        boolean claimed = claimsAt(angled ? at + 1 : at, angled);
        definition |= claimed && defines;
        return claimed;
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
                    : (c <= ' ' && !NearMiss.isBesideColon(text, start, end)) || (c == ']' && opensAnother(end));
            if (stop) {
                break;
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
        return interest.claims(spaced && !angled ? NearMiss.closeUp(candidate) : candidate)
                || (close >= 0 && candidate.indexOf('#') >= 0 && interest.claims(candidate.substring(0, close)));
    }

    private boolean opensAnother(int bracket) {
        return text.startsWith("]:", bracket) || text.startsWith("(", LinkGrammar.skipBlanks(text, bracket + 1));
    }
}
