package org.cmdlink.asciidoctor;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.extension.BaseProcessor;
import org.asciidoctor.log.LogRecord;
import org.cmdlink.BrokenLinksException;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Problem;
import org.cmdlink.Severity;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes problems to Asciidoctor's log. Builds ignore that log by default, so a failed check also throws a
 * {@link BrokenLinksException}, except in a live preview.
 */
final class ProblemLog {
    private static final Pattern PREVIEW_CLASS =
            Pattern.compile("org\\.asciidoctor\\.maven\\.(?:refresh\\..*|Asciidoctor(?:Refresh|Http)Mojo)");

    private ProblemLog() {}

    static void report(Report report, BaseProcessor processor) {
        for (ReportedProblem problem : report.problems()) {
            Path file = problem.file().equals(ConversionJob.NO_FILE)
                    ? null
                    : problem.position().path();

            processor.log(new LogRecord(
                    problem.severity() == Severity.ERROR
                            ? org.asciidoctor.log.Severity.ERROR
                            : org.asciidoctor.log.Severity.WARN,
                    new ProblemCursor(file, problem),
                    TextFormat.printable(
                            problem.messageWithHints() + " [" + problem.rule().id() + "]")));
        }
        if (report.failed() && !isLivePreview()) {
            throw new BrokenLinksException(report);
        }
    }

    /** Throws an error of the catalog or a setting again, or in a live preview only logs it. */
    static void report(CmdlinkException error, BaseProcessor processor) {
        if (!isLivePreview()) {
            throw error;
        }
        processor.log(new LogRecord(
                org.asciidoctor.log.Severity.ERROR, TextFormat.printable(String.valueOf(error.getMessage()))));
    }

    /**
     * Returns whether {@code asciidoctor:auto-refresh} or {@code asciidoctor:http} is converting, where an exception would
     * end the preview for good. Those goals set no attribute that tells them from a build, so only the callers show it.
     */
    private static boolean isLivePreview() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.map(StackWalker.StackFrame::getClassName).anyMatch(PREVIEW_CLASS.asMatchPredicate()));
    }

    private record ProblemCursor(@Nullable Path file, Problem problem) implements Cursor {
        @Override
        public int getLineNumber() {
            return problem.line();
        }

        @Override
        public String getPath() {
            return problem.file();
        }

        @Override
        public String getDir() {
            return file == null ? "." : String.valueOf(file.getParent());
        }

        @Override
        public @Nullable String getFile() {
            return file == null ? null : file.toString();
        }

        /** Formats the position like Asciidoctor's own cursors in a log, such as {@code a.adoc: line 3}. */
        @Override
        public String toString() {
            return getPath() + ": line " + getLineNumber();
        }
    }
}
