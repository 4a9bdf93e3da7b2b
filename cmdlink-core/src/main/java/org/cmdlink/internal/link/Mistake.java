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
 * Describes what is wrong with a link. Every stage of the pipeline reports its findings in this form. The message and
 * the advice start in lower case and have no full stop.
 *
 * @param suggestion the name or value that was probably intended, or null
 * @param advice how to correct the link, or null
 * @param part the wrong part of the link, or null if the link is wrong as a whole
 * @param repair the edits to the link's file that fix the mistake; empty unless the fix is unambiguous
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

    /** Creates a mistake for a link that the markup or the host does not parse as the author intended. */
    public static Mistake malformed(String message, String advice) {
        return of(Rule.MALFORMED_LINK, message).withAdvice(advice);
    }

    public Mistake withSuggestion(Optional<String> name) {
        return new Mistake(rule, message, name.orElse(null), advice, part, repair);
    }

    public Mistake withAdvice(String text) {
        return new Mistake(rule, message, suggestion, text, part, repair);
    }

    /** Returns a copy with this advice, or this mistake unchanged if it already has a suggestion. */
    public Mistake withFallbackAdvice(String text) {
        return suggestion == null ? withAdvice(text) : this;
    }

    /** Returns a copy with more text appended to the advice. A mistake without advice is returned unchanged. */
    public Mistake withExtraAdvice(Optional<String> more) {
        return advice == null || more.isEmpty() ? this : withAdvice(advice + "; " + more.get());
    }

    /** Returns a copy with {@code change} applied to the message and to the advice. */
    public Mistake mapTexts(UnaryOperator<String> change) {
        return new Mistake(
                rule, change.apply(message), suggestion, advice == null ? null : change.apply(advice), part, repair);
    }

    /** Returns a copy that points at a span. A mistake that already has a span keeps it, since that is more precise. */
    public Mistake at(@Nullable SourceSpan span) {
        return part == null ? new Mistake(rule, message, suggestion, advice, span, repair) : this;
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

    /**
     * Returns a copy that points at {@code wrong}, with a repair that replaces it with {@code right}. No repair is
     * added if the source spells {@code wrong} with escapes.
     */
    public Mistake withReplacement(MappedText wrong, String right) {
        return wrong.isVerbatim() ? at(wrong).withRepair(wrong.span().replaceWith(right)) : at(wrong);
    }
}
