package org.cmdlink.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Edit;

/**
 * What came of one occurrence.
 *
 * @param subject what stands for it in a baseline
 * @param syntax the name of the one that it is written in
 * @param call empty where no command could be made out
 * @param edits what the target makes of it
 */
public record CheckedLink(
        LinkOccurrence occurrence,
        String subject,
        String syntax,
        Optional<BoundCall> call,
        List<Mistake> mistakes,
        List<Edit> edits) {
    public CheckedLink with(List<Mistake> others) {
        return new CheckedLink(occurrence, subject, syntax, call, others, edits);
    }

    /** One that is not rewritten, for this reason. */
    public CheckedLink unwritable(Mistake reason) {
        return new CheckedLink(
                occurrence,
                subject,
                syntax,
                call,
                Stream.concat(mistakes.stream(), Stream.of(reason)).toList(),
                List.of());
    }

    public CheckedLink withoutEdits() {
        return new CheckedLink(occurrence, subject, syntax, call, mistakes, List.of());
    }
}
