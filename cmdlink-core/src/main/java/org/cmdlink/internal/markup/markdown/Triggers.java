package org.cmdlink.internal.markup.markdown;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;

/** The places in Markdown text at which a command link may stand, found without a parse. None is missed. */
final class Triggers {
    private final String text;
    private final Interest interest;
    private final BitSet places = new BitSet();

    private Triggers(String text, Interest interest) {
        this.text = text;
        this.interest = interest;
    }

    static Triggers in(String text, Interest interest) {
        Triggers triggers = new Triggers(text, interest);
        if (interest.brackets()) {
            triggers.mark(BracketLexer.OPENER, at -> true);
        }
        triggers.mark(Scan.DIRECTIVE, at -> true);
        triggers.mark("]", triggers::destinationFollows);
        if (text.indexOf('<') >= 0) {
            boolean html = HtmlLinks.mayBeIn(text, interest);
            triggers.mark("<", at -> html || triggers.claimsAt(at + 1, true));
        }
        return triggers;
    }

    boolean isEmpty() {
        return places.isEmpty();
    }

    boolean between(int start, int end) {
        return !places.get(start, end).isEmpty();
    }

    private void mark(String opener, IntPredicate test) {
        for (int at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, at + 1)) {
            if (test.test(at)) {
                places.set(at);
            }
        }
    }

    private boolean destinationFollows(int bracket) {
        int at = LinkGrammar.skipBlanks(text, bracket + 1);
        if (!text.startsWith("(", at) && !text.startsWith("]:", bracket)) {
            return false;
        }
        // The destination may stand on the next line, behind the marks of a quote.
        do {
            at++;
        } while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '>'));
        return claimsAt(at, false);
    }

    /** Asks about the text up to where a destination ends at the latest. What trails it does no harm. */
    private boolean claimsAt(int start, boolean angled) {
        int end = start;
        boolean colon = false;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            boolean stop = angled
                    ? c == '<' || c == '>' || c == '\n'
                    : (c <= ' ' && !NearMiss.isBesideColon(text, start, end)) || (c == ']' && opensAnother(end));
            if (stop) {
                break;
            }
            colon |= c == ':' || c == '&' || c == '?' || c == '#';
        }
        if (!colon) {
            return false;
        }
        String candidate = LinkGrammar.unescape(text.substring(start, end));
        return interest.claims(angled ? candidate : NearMiss.closeUp(candidate));
    }

    private boolean opensAnother(int bracket) {
        return text.startsWith("](", bracket) || text.startsWith("]:", bracket);
    }
}
