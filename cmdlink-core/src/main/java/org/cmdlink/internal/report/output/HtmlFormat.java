package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Snippet;
import org.cmdlink.internal.text.HtmlText;

/** Writes an HTML page that shows each problem with its source line, errors first. */
final class HtmlFormat implements ReportFormat {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public String fileName() {
        return "report.html";
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        FilteredPage.write(
                "Command links",
                report.summary(),
                report.problems().stream()
                        .sorted(Comparator.comparing(ReportedProblem::severity))
                        .map(HtmlFormat::renderProblem),
                out);
    }

    private static String renderProblem(ReportedProblem problem) {
        StringBuilder html = new StringBuilder("<section class=\"item\"><div><code>"
                + escape(problem.position().toString()) + "</code> <b class=\""
                + problem.severity().id() + "\">" + problem.severity().id() + "</b> " + escape(problem.message())
                + " <small>" + problem.rule().id() + "</small></div>");
        if (problem.part() != null) {
            Snippet snippet = problem.part().snippet();
            html.append("<pre>")
                    .append(escape(snippet.before()))
                    .append("<mark>")
                    .append(escape(snippet.marked()))
                    .append("</mark>")
                    .append(escape(snippet.after()))
                    .append("</pre>");
        }
        problem.hints().forEach(hint -> html.append("<p>").append(escape(hint)).append("</p>"));
        return html.append("</section>\n").toString();
    }

    private static String escape(String text) {
        return HtmlText.escapeText(TextFormat.printable(text));
    }
}
