package org.cmdlink.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Edit;

/**
 * The result of checking one link, and of rewriting it if there is a target.
 *
 * @param subject the text that identifies the link in a baseline
 * @param syntax the name of the link's syntax
 * @param call the call, or empty if the link could not be parsed
 * @param edits the edits that rewrite the link for the target
 */
public record CheckedLink(
        LinkOccurrence occurrence,
        String subject,
        String syntax,
        Optional<BoundCall> call,
        List<Mistake> mistakes,
        List<Edit> edits) {
    public CheckedLink withMistakes(List<Mistake> newMistakes) {
        return new CheckedLink(occurrence, subject, syntax, call, newMistakes, edits);
    }

    /** Returns a copy that has no edits, with {@code reason} added to its mistakes. */
    public CheckedLink asUnwritable(Mistake reason) {
        return new CheckedLink(
                occurrence,
                subject,
                syntax,
                call,
                Stream.concat(mistakes.stream(), Stream.of(reason)).toList(),
                List.of());
    }
}
