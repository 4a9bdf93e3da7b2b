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
 * A mistake with its place and its weight. It keeps nothing of its file's text but a snippet.
 *
 * @param position the start of its link
 * @param part what is wrong in the link; null for a problem that has no text to show
 * @param subject what is wrong, in words that stay the same when its lines move
 * @param repair changes to its file that certainly mend it
 * @param translated the text that it is in, if that is a translation
 */
public record ReportedProblem(
        FilePosition position,
        Severity severity,
        Description wording,
        @Nullable Part part,
        String subject,
        List<Change> repair,
        @Nullable Translated translated)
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

    /** The wrong part of a link, and its first line. */
    public record Part(FileRange range, Snippet snippet) {}

    /** An edit, with the places of its two ends. */
    public record Change(Edit edit, FileRange range) {}

    /** A text by its key and the name of the file with its base text, in one language. */
    public record Translated(String key, String base, String language) {}

    public ReportedProblem in(Translated text) {
        return new ReportedProblem(position, severity, wording, part, subject, repair, text);
    }

    /** Returns whether this problem stands for an unexpected exception in cmdlink. */
    public boolean isCrash() {
        return wording.crash;
    }

    @Override
    public Rule rule() {
        return wording.rule;
    }

    @Override
    public String message() {
        return wording.message;
    }

    @Override
    public Optional<String> suggestion() {
        return Optional.ofNullable(wording.suggestion);
    }

    @Override
    public Optional<String> advice() {
        return Optional.ofNullable(wording.advice);
    }

    /** The message and its hints on one line. */
    public String sentence() {
        return message() + hints().stream().map(hint -> "; " + hint).collect(Collectors.joining());
    }

    /** The suggestion and the advice, as sentences to follow the message. */
    public List<String> hints() {
        return Stream.concat(proposal().stream(), advice().stream()).toList();
    }

    /** The suggestion as such a sentence. */
    public Optional<String> proposal() {
        return suggestion()
                .map(text -> rule() == Rule.DEPRECATED ? "use '" + text + "' instead" : "did you mean '" + text + "'?");
    }
}
