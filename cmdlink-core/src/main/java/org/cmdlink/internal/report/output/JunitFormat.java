package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.HtmlText;

/**
 * Writes JUnit XML. Each problem is a test case, which fails if the problem fails the run. Each file that has links and
 * no problems is a passing test case.
 */
final class JunitFormat implements ReportFormat {
    @Override
    public String name() {
        return "junit";
    }

    @Override
    public String fileName() {
        return "TEST-cmdlink.xml";
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        Set<String> cleanFiles =
                report.links().stream().map(ReportedLink::file).collect(Collectors.toCollection(TreeSet::new));
        report.problems().forEach(problem -> cleanFiles.remove(problem.file()));
        // Some CI servers treat a report without any test as a failure.
        if (cleanFiles.isEmpty() && report.problems().isEmpty()) {
            cleanFiles.add("cmdlink");
        }
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"" + escape(report.runName())
                + "\" tests=\""
                + (cleanFiles.size() + report.problems().size()) + "\" failures=\""
                + report.problems().stream().filter(report::fails).count()
                + "\" errors=\"0\" skipped=\"0\" time=\"0\">\n");
        for (String file : cleanFiles) {
            out.write(testCase(report.pathInRepository(file), "command links") + "/>\n");
        }
        for (ReportedProblem problem : report.problems()) {
            String details = TextFormat.formatEntry(List.of(problem), problem.hints())
                    .lines()
                    .map(JunitFormat::escape)
                    .collect(Collectors.joining("\n"));
            out.write(testCase(
                            report.pathInRepository(problem.file()),
                            problem.line() + ":" + problem.column() + " "
                                    + problem.rule().id())
                    + ">");
            out.write(
                    report.fails(problem)
                            ? "<failure type=\"" + problem.rule().id() + "\" message=\"" + escape(problem.message())
                                    + "\">" + details + "</failure>"
                            : "<system-out>" + details + "</system-out>");
            out.write("</testcase>\n");
        }
        out.write("</testsuite>\n");
    }

    private static String testCase(String file, String name) {
        return "  <testcase classname=\"" + escape(file) + "\" name=\"" + name + "\" time=\"0\"";
    }

    /** Escapes text for XML, and replaces control characters, most of which XML can't represent at all. */
    private static String escape(String text) {
        return HtmlText.escapeText(TextFormat.printable(text));
    }
}
