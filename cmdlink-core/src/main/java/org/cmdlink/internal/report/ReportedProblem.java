package org.cmdlink.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Problem;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * A mistake with its position and severity, as reports show it. Of its file's text, it keeps only a snippet.
 *
 * @param position the start of the link
 * @param part the wrong part of the link, or null if the problem has no text to show
 * @param subject the text that identifies the problem in a baseline, which stays the same when the link moves
 * @param repair the changes that are certain to fix the problem; empty if there is no such fix
 * @param translation the translated message that contains the problem, or null if the problem is not translation drift
 */
public record ReportedProblem(
        FilePosition position,
        Severity severity,
        Description description,
        @Nullable Part part,
        String subject,
        List<Change> repair,
        @Nullable Translation translation)
        implements Problem, HasPosition {
    /**
     * What a problem says, apart from its position.
     *
     * @param crash whether the problem stands for an unexpected exception in cmdlink, and not for a mistake in the file
     */
    public record Description(
            Rule rule,
            String message,
            @Nullable String suggestion,
            @Nullable String advice,
            boolean crash) {}

    /** The range of the wrong part of a link, and a snippet of its first line. */
    public record Part(FileRange range, Snippet snippet) {}

    /** An edit, with the lines and columns of the text that it replaces. */
    public record Change(Edit edit, FileRange range) {}

    /**
     * Identifies one translation of a message.
     *
     * @param base the name of the file that has the untranslated message
     * @param cause what went wrong and with which commands, in a form that is only compared
     */
    public record Translation(String key, String base, String language, String cause) {}

    public ReportedProblem withTranslation(Translation text) {
        return new ReportedProblem(position, severity, description, part, subject, repair, text);
    }

    /** Returns whether this problem stands for an unexpected exception in cmdlink. */
    public boolean isCrash() {
        return description.crash;
    }

    @Override
    public Rule rule() {
        return description.rule;
    }

    @Override
    public String message() {
        return description.message;
    }

    @Override
    public Optional<String> suggestion() {
        return Optional.ofNullable(description.suggestion);
    }

    @Override
    public Optional<String> advice() {
        return Optional.ofNullable(description.advice);
    }

    /** Returns the message and its hints on one line, separated by semicolons. */
    public String messageWithHints() {
        return message() + hints().stream().map(hint -> "; " + hint).collect(Collectors.joining());
    }

    /** Returns the suggestion and the advice, as far as they are present, worded to follow the message. */
    public List<String> hints() {
        return Stream.concat(suggestionHint().stream(), advice().stream()).toList();
    }

    /** Returns the suggestion worded as a hint, such as {@code did you mean 'outline'?}. */
    public Optional<String> suggestionHint() {
        return suggestion()
                .map(text -> rule() == Rule.DEPRECATED ? "use '" + text + "' instead" : "did you mean '" + text + "'?");
    }
}
