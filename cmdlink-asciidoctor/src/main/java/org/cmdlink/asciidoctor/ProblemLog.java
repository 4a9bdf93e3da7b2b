package org.cmdlink.asciidoctor;

import java.nio.file.Path;
import org.asciidoctor.ast.Cursor;
import org.asciidoctor.extension.BaseProcessor;
import org.asciidoctor.log.LogRecord;
import org.cmdlink.BrokenLinksException;
import org.cmdlink.Problem;
import org.cmdlink.Severity;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.jspecify.annotations.Nullable;

/** Tells Asciidoctor's logger of problems. Builds ignore that log by default, so a failure is thrown as well. */
final class ProblemLog {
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
                    new Position(file, problem),
                    TextFormat.printable(
                            problem.sentence() + " [" + problem.rule().id() + "]")));
        }
        if (report.failed()) {
            throw new BrokenLinksException(report);
        }
    }

    private record Position(@Nullable Path file, Problem problem) implements Cursor {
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

        /** As Asciidoctor's own cursors read in a log. */
        @Override
        public String toString() {
            return getPath() + ": line " + getLineNumber();
        }
    }
}
