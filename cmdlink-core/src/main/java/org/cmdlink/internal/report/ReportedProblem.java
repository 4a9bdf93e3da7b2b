package org.cmdlink.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Problem;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A problem.
 *
 * @param snippet null for a problem with a whole file
 * @param subject what is wrong, in words that stay the same when its lines move
 * @param repair changes to its file that certainly mend it
 */
public record ReportedProblem(
        Place place,
        Severity severity,
        Fault fault,
        @Nullable Snippet snippet,
        String subject,
        List<Change> repair) implements Problem, Placed {

    /** An edit, with the places of its two ends. */
    public record Change(Edit edit, Place start, Place end) {
        public static Change of(Source source, Edit edit) {
            return new Change(edit, Place.of(source, edit.start()), Place.of(source, edit.end()));
        }
    }

    @Override
    public Rule rule() {
        return fault.rule();
    }

    @Override
    public String message() {
        return fault.message();
    }

    @Override
    public Optional<String> suggestion() {
        return Optional.ofNullable(fault.suggestion());
    }

    @Override
    public Optional<String> advice() {
        return Optional.ofNullable(fault.advice());
    }

    /** The message and its hints on one line. */
    public String sentence() {
        return message() + hints().stream().map(hint -> "; " + hint).collect(Collectors.joining());
    }

    /** The suggestion and the advice, as sentences to follow the message. */
    public List<String> hints() {
        Optional<String> name = suggestion()
                .map(text -> rule() == Rule.DEPRECATED ? "use '" + text + "' instead" : "did you mean '" + text + "'?");
        return Stream.concat(name.stream(), advice().stream()).toList();
    }
}
