package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.FileRange;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;

/**
 * Writes {@code report.json}, with one link or problem per line. Users' tools rely on its fields; see docs/reports.md.
 */
final class JsonFormat implements ReportFormat {
    @Override
    public String name() {
        return "json";
    }

    @Override
    public String fileName() {
        return "report.json";
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.document(() -> {
            json.number("version", 1);
            json.number("files", report.files());
            json.breakLine();
            json.objectPerLine("links", report.links(), link -> writeLink(link, json));
            json.breakLine();
            json.objectPerLine("problems", report.problems(), problem -> writeProblem(problem, json));
        });
    }

    private static void writeLink(ReportedLink link, JsonWriter json) throws IOException {
        writePosition(link.position(), json);
        json.string("syntax", link.syntax());
        json.string("command", link.command());
        json.objects("arguments", link.arguments(), argument -> {
            json.string("name", argument.name().orElse(null));
            json.raw("value", argument.json());
        });
    }

    private static void writeProblem(ReportedProblem problem, JsonWriter json) throws IOException {
        writePosition(problem.position(), json);
        json.string("severity", problem.severity().id());
        json.string("rule", problem.rule().id());
        json.string("message", problem.message());
        if (problem.suggestion().isPresent()) {
            json.string("suggestion", problem.suggestion().get());
        }
        if (problem.advice().isPresent()) {
            json.string("advice", problem.advice().get());
        }
        if (problem.part() != null) {
            FileRange part = problem.part().range();
            json.object("part", () -> {
                json.number("line", part.start().line());
                json.number("column", part.start().column());
                json.number("endLine", part.end().line());
                json.number("endColumn", part.end().column());
            });
        }
    }

    private static void writePosition(FilePosition position, JsonWriter json) throws IOException {
        json.string("file", position.file());
        json.number("line", position.line());
        json.number("column", position.column());
    }
}
