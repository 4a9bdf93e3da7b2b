package org.cmdlink.internal.link;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cmdlink.Rule;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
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
        @Nullable SourceSpan part,
        List<Edit> repair) {
    public static Mistake of(Rule rule, String message) {
        return new Mistake(rule, message, null, null, null, List.of());
    }

    /** The markup or the host does not take the link for what it was meant to be. */
    public static Mistake malformed(String message, String advice) {
        return of(Rule.MALFORMED_LINK, message).withAdvice(advice);
    }

    public Mistake withSuggestion(Optional<String> name) {
        return new Mistake(rule, message, name.orElse(null), advice, part, repair);
    }

    public Mistake withAdvice(String text) {
        return new Mistake(rule, message, suggestion, text, part, repair);
    }

    /** Gives advice only where there is no name to suggest. */
    public Mistake withFallbackAdvice(String text) {
        return suggestion == null ? withAdvice(text) : this;
    }

    /** Adds to the advice, where there is some. */
    public Mistake withExtraAdvice(Optional<String> more) {
        return advice == null || more.isEmpty() ? this : withAdvice(advice + "; " + more.get());
    }

    public Mistake reworded(UnaryOperator<String> change) {
        return new Mistake(
                rule, change.apply(message), suggestion, advice == null ? null : change.apply(advice), part, repair);
    }

    /** Says where it is, unless that is known more closely already. */
    public Mistake at(@Nullable SourceSpan place) {
        return part == null ? new Mistake(rule, message, suggestion, advice, place, repair) : this;
    }

    public Mistake at(MappedText text) {
        return at(text.span());
    }

    public Mistake withRepair(Edit... edits) {
        return withRepair(List.of(edits));
    }

    public Mistake withRepair(List<Edit> edits) {
        return new Mistake(rule, message, suggestion, advice, part, edits);
    }

    /** Points at some text, and puts another in its place unless it is written with escapes. */
    public Mistake withReplacement(MappedText wrong, String right) {
        return wrong.isVerbatim() ? at(wrong).withRepair(wrong.span().replaceWith(right)) : at(wrong);
    }
}
