package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Snippet;
import org.cmdlink.internal.text.HtmlText;

/** One page with each problem's line of source, the errors first. */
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
                        .map(HtmlFormat::item),
                out);
    }

    private static String item(ReportedProblem problem) {
        StringBuilder html = new StringBuilder(
                "<section class=\"item\"><div><code>" + text(problem.position().toString()) + "</code> <b class=\""
                        + problem.severity().id() + "\">" + problem.severity().id() + "</b> " + text(problem.message())
                        + " <small>" + problem.rule().id() + "</small></div>");
        if (problem.part() != null) {
            Snippet snippet = problem.part().snippet();
            html.append("<pre>")
                    .append(text(snippet.before()))
                    .append("<mark>")
                    .append(text(snippet.marked()))
                    .append("</mark>")
                    .append(text(snippet.after()))
                    .append("</pre>");
        }
        problem.hints().forEach(hint -> html.append("<p>").append(text(hint)).append("</p>"));
        return html.append("</section>\n").toString();
    }

    private static String text(String text) {
        return HtmlText.text(TextFormat.printable(text));
    }
}
