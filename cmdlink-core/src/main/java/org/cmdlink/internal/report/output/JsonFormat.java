package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.FileRange;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;

/** {@code report.json}, with one link or problem to a line. Its fields are public. */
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
        out.write("{\"version\":1,\"files\":" + report.files() + ",\n\"links\":");
        writeArray(report.links(), JsonFormat::link, out);
        out.write(",\n\"problems\":");
        writeArray(report.problems(), JsonFormat::problem, out);
        out.write("}\n");
    }

    static <T> void writeArray(List<T> items, Function<T, String> json, Writer out) throws IOException {
        out.write('[');
        String separator = "\n";
        for (T item : items) {
            out.append(separator).append(json.apply(item));
            separator = ",\n";
        }
        out.write(']');
    }

    private static String link(ReportedLink link) {
        Map<String, String> fields = place(link.position());
        fields.put("syntax", Json.quote(link.syntax()));
        fields.put("command", Json.quote(link.command()));
        fields.put(
                "arguments",
                Json.array(link.arguments().stream()
                        .map(given -> "{\"name\":"
                                + given.name().map(Json::quote).orElse("null") + ",\"value\":" + given.json() + "}")
                        .toList()));
        return Json.object(fields);
    }

    private static String problem(ReportedProblem problem) {
        Map<String, String> fields = place(problem.position());
        fields.put("severity", Json.quote(problem.severity().id()));
        fields.put("rule", Json.quote(problem.rule().id()));
        fields.put("message", Json.quote(problem.message()));
        problem.suggestion().ifPresent(suggestion -> fields.put("suggestion", Json.quote(suggestion)));
        problem.advice().ifPresent(advice -> fields.put("advice", Json.quote(advice)));
        if (problem.part() != null) {
            FileRange part = problem.part().range();
            fields.put(
                    "part",
                    "{\"line\":" + part.start().line() + ",\"column\":"
                            + part.start().column() + ",\"endLine\":"
                            + part.end().line() + ",\"endColumn\":" + part.end().column() + "}");
        }
        return Json.object(fields);
    }

    private static Map<String, String> place(FilePosition place) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("file", Json.quote(place.file()));
        fields.put("line", String.valueOf(place.line()));
        fields.put("column", String.valueOf(place.column()));
        return fields;
    }
}
