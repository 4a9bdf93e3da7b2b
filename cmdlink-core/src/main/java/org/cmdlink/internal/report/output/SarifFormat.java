package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.FileRange;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.PercentEncoding;

/** SARIF 2.1.0, for code scanning. Its regions count UTF-16 units, as our columns do. */
final class SarifFormat implements ReportFormat {
    @Override
    public String name() {
        return "sarif";
    }

    @Override
    public String fileName() {
        return "report.sarif";
    }

    @Override
    public void write(Report report, Writer out) throws IOException {
        String rules =
                Json.array(Stream.of(Rule.values()).map(SarifFormat::rule).toList());
        out.write(
                "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"version\":\"2.1.0\",\"runs\":[{\n\"tool\":"
                        + object("driver", object("name", Json.quote("cmdlink"), "rules", rules))
                        + ",\n\"automationDetails\":" + object("id", Json.quote(report.name() + "/"))
                        + ",\n\"columnKind\":\"utf16CodeUnits\",\"newlineSequences\":[\"\\r\\n\",\"\\n\",\"\\r\"],\n\"results\":");
        JsonFormat.writeArray(report.problems(), problem -> result(problem, report), out);
        out.write("}]}\n");
    }

    private static String rule(Rule rule) {
        return object(
                "id", Json.quote(rule.id()),
                "shortDescription", message(rule.description()),
                "fullDescription", message(rule.description()),
                "help", message(rule.description() + " " + rule.remedy()),
                "defaultConfiguration",
                        object("level", Json.quote(rule.defaultSeverity().id())));
    }

    private static String result(ReportedProblem problem, Report report) {
        String artifact =
                object("uri", Json.quote(PercentEncoding.encode(report.pathInRepository(problem.file()), "/")));
        FileRange part = problem.part() == null
                ? new FileRange(problem.position(), problem.position())
                : problem.part().range();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("ruleId", Json.quote(problem.rule().id()));
        fields.put("ruleIndex", String.valueOf(List.of(Rule.values()).indexOf(problem.rule())));
        fields.put("level", Json.quote(problem.severity().id()));
        fields.put("message", message(problem.sentence()));
        fields.put(
                "locations",
                "[" + object("physicalLocation", object("artifactLocation", artifact, "region", region(part))) + "]");
        if (!problem.repair().isEmpty()) {
            String replacements = Json.array(problem.repair().stream()
                    .map(change -> object(
                            "deletedRegion",
                            region(change.range()),
                            "insertedContent",
                            object("text", Json.quote(change.edit().text()))))
                    .toList());
            String changes = "[" + object("artifactLocation", artifact, "replacements", replacements) + "]";
            fields.put(
                    "fixes",
                    "[" + object("description", message(String.join("; ", problem.hints())), "artifactChanges", changes)
                            + "]");
        }
        return Json.object(fields);
    }

    private static String region(FileRange range) {
        FilePosition start = range.start();
        FilePosition end = range.end();
        return "{\"startLine\":" + start.line() + ",\"startColumn\":" + start.column() + ",\"endLine\":" + end.line()
                + ",\"endColumn\":" + end.column() + "}";
    }

    /** In a message, braces would be placeholders and brackets a link. */
    private static String message(String text) {
        return object("text", Json.quote(text.replaceAll("[{}]", "$0$0").replaceAll("[\\[\\]\\\\]", "\\\\$0")));
    }

    private static String object(String... keysAndValues) {
        Map<String, String> members = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            members.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return Json.object(members);
    }
}
