package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import org.cmdlink.internal.report.ReportedProblem;

/**
 * Writes problems as workflow commands, which GitHub Actions turns into annotations when a step prints them. For
 * example: {@code ::error file=a.md,line=4,col=6,title=unknown-id::message}.
 */
final class GithubFormat implements ReportFormat {
    @Override
    public String name() {
        return "github";
    }

    @Override
    public String fileName() {
        return "github.txt";
    }

    @Override
    public boolean isForStandardOutput() {
        return true;
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        for (ReportedProblem problem : report.problems()) {
            out.write(
                    "::" + problem.severity().id() + " file=" + escapeProperty(report.pathInRepository(problem.file()))
                            + ",line="
                            + problem.line() + ",col=" + problem.column() + ",title="
                            + problem.rule().id() + "::" + escapeData(problem.messageWithHints()) + "\n");
        }
    }

    private static String escapeData(String text) {
        return TextFormat.printable(
                text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String escapeProperty(String text) {
        return escapeData(text).replace(":", "%3A").replace(",", "%2C");
    }
}
