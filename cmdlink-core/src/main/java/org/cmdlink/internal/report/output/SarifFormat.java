package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.report.FileRange;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.PercentEncoding;

/** Writes SARIF 2.1.0, for code scanning tools. Its columns count UTF-16 code units, as cmdlink's own columns do. */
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
        JsonWriter json = new JsonWriter(out);
        json.document(() -> {
            json.string("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.string("version", "2.1.0");
            json.singleObjectArray("runs", () -> writeRun(report, json));
        });
    }

    private static void writeRun(Report report, JsonWriter json) throws IOException {
        json.breakLine();
        json.object("tool", () -> json.object("driver", () -> writeDriver(json)));
        json.breakLine();
        json.object("automationDetails", () -> json.string("id", report.runName() + "/"));
        json.breakLine();
        json.string("columnKind", "utf16CodeUnits");
        json.strings("newlineSequences", "\r\n", "\n", "\r");
        json.breakLine();
        json.objectPerLine("results", report.problems(), problem -> writeResult(problem, report, json));
    }

    private static void writeDriver(JsonWriter json) throws IOException {
        json.string("name", "cmdlink");
        json.objects("rules", List.of(Rule.values()), rule -> {
            json.string("id", rule.id());
            writeMessage("shortDescription", rule.description(), json);
            writeMessage("fullDescription", rule.description(), json);
            writeMessage("help", rule.description() + " " + rule.remedy(), json);
            json.object(
                    "defaultConfiguration",
                    () -> json.string("level", rule.defaultSeverity().id()));
        });
    }

    private static void writeResult(ReportedProblem problem, Report report, JsonWriter json) throws IOException {
        String uri = PercentEncoding.encode(report.pathInRepository(problem.file()), "/");
        FileRange range = problem.part() == null
                ? new FileRange(problem.position(), problem.position())
                : problem.part().range();
        json.string("ruleId", problem.rule().id());
        json.number("ruleIndex", List.of(Rule.values()).indexOf(problem.rule()));
        json.string("level", problem.severity().id());
        writeMessage("message", problem.messageWithHints(), json);
        json.singleObjectArray(
                "locations",
                () -> json.object("physicalLocation", () -> {
                    writeArtifactLocation(uri, json);
                    writeRegion("region", range, json);
                }));
        if (!problem.repair().isEmpty()) {
            json.singleObjectArray("fixes", () -> writeFix(problem, uri, json));
        }
    }

    private static void writeFix(ReportedProblem problem, String uri, JsonWriter json) throws IOException {
        writeMessage("description", String.join("; ", problem.hints()), json);
        json.singleObjectArray("artifactChanges", () -> {
            writeArtifactLocation(uri, json);
            json.objects("replacements", problem.repair(), change -> {
                writeRegion("deletedRegion", change.range(), json);
                json.object(
                        "insertedContent",
                        () -> json.string("text", change.edit().text()));
            });
        });
    }

    private static void writeArtifactLocation(String uri, JsonWriter json) throws IOException {
        json.object("artifactLocation", () -> json.string("uri", uri));
    }

    private static void writeRegion(String name, FileRange range, JsonWriter json) throws IOException {
        json.object(name, () -> {
            json.number("startLine", range.start().line());
            json.number("startColumn", range.start().column());
            json.number("endLine", range.end().line());
            json.number("endColumn", range.end().column());
        });
    }

    /** Escapes braces and brackets, which SARIF would read as placeholders and embedded links. */
    private static void writeMessage(String name, String text, JsonWriter json) throws IOException {
        String escaped = text.replaceAll("[{}]", "$0$0").replaceAll("[\\[\\]\\\\]", "\\\\$0");
        json.object(name, () -> json.string("text", escaped));
    }
}
