package org.cmdlink.internal.link;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a link, whichever stage finds it. Its texts start in lower case and have no full stop.
 *
 * @param suggestion the name or value that was probably meant
 * @param part where the wrong part is written; null if the link is wrong as a whole
 * @param repair edits of the link's own file that mend it; empty unless there is just one reading
 */
public record Mistake(
        Rule rule,
        String message,
        @Nullable String suggestion,
        @Nullable String advice,
        @Nullable Span part,
        List<Edit> repair) {
    public static Mistake of(Rule rule, String message) {
        return new Mistake(rule, message, null, null, null, List.of());
    }

    /** The markup or the host does not take the link for what it was meant to be. */
    public static Mistake malformed(String message, String advice) {
        return of(Rule.MALFORMED_LINK, message).advising(advice);
    }

    public Mistake suggesting(Optional<String> name) {
        return new Mistake(rule, message, name.orElse(null), advice, part, repair);
    }

    public Mistake advising(String text) {
        return new Mistake(rule, message, suggestion, text, part, repair);
    }

    /** Gives advice only where there is no name to suggest. */
    public Mistake orAdvising(String text) {
        return suggestion == null ? advising(text) : this;
    }

    /** Adds to the advice, where there is some. */
    public Mistake alsoAdvising(Optional<String> more) {
        return advice == null || more.isEmpty() ? this : advising(advice + "; " + more.get());
    }

    public Mistake reworded(UnaryOperator<String> change) {
        return new Mistake(
                rule, change.apply(message), suggestion, advice == null ? null : change.apply(advice), part, repair);
    }

    /** Says where it is, unless that is known more closely already. */
    public Mistake at(@Nullable Span place) {
        return part == null ? new Mistake(rule, message, suggestion, advice, place, repair) : this;
    }

    public Mistake at(Excerpt text) {
        return at(text.span());
    }

    public Mistake repairedBy(Edit... edits) {
        return repairedBy(List.of(edits));
    }

    public Mistake repairedBy(List<Edit> edits) {
        return new Mistake(rule, message, suggestion, advice, part, edits);
    }

    /** Points at some text, and puts another in its place unless it is written with escapes. */
    public Mistake respelling(Excerpt wrong, String right) {
        return wrong.isVerbatim() ? at(wrong).repairedBy(wrong.span().replaceWith(right)) : at(wrong);
    }
}
