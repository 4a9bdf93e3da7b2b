package org.cmdlink.internal.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cmdlink.Severity;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.editor.EditorSession;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;

/** Tells the editor of the problems of each file, whenever they differ from what it has. */
final class DiagnosticsPublisher {
    private static final String SOURCE = "cmdlink";

    private final OpenProjects projects;
    private final LanguageClient client;
    private Map<Path, List<Diagnostic>> shown = Map.of();

    DiagnosticsPublisher(OpenProjects projects, LanguageClient client) {
        this.projects = projects;
        this.client = client;
    }

    static Diagnostic of(ReportedProblem problem) {
        ReportedProblem.Part part = problem.part();
        Range range = part == null
                ? toLineEnd(problem.position())
                : new Range(
                        LspPositions.of(part.range().start()),
                        LspPositions.of(part.range().end()));
        return new Diagnostic(
                range,
                problem.sentence(),
                problem.severity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                SOURCE,
                problem.rule().id());
    }

    void publish() {
        Map<Path, List<Diagnostic>> now = new HashMap<>();
        for (EditorSession session : projects.sessions().values()) {
            session.problems().stream()
                    .filter(problem -> projects.sessionOf(problem.position().path())
                            .orElse(session)
                            .equals(session))
                    .forEach(problem -> add(now, problem.position().path(), of(problem)));
            session.fault()
                    .ifPresent(fault -> add(
                            now,
                            fault.place().path(),
                            new Diagnostic(
                                    toLineEnd(fault.place()), fault.message(), DiagnosticSeverity.Error, SOURCE)));
        }
        Stream.concat(now.keySet().stream(), shown.keySet().stream())
                .distinct()
                .filter(file -> !Objects.equals(now.get(file), shown.get(file)))
                .forEach(file -> {
                    List<Diagnostic> found = now.getOrDefault(file, List.of());
                    if (projects.sessions().containsKey(file)) {
                        found.forEach(fault -> client.showMessage(
                                new MessageParams(MessageType.Error, SOURCE + ": " + fault.getMessage())));
                    } else {
                        client.publishDiagnostics(new PublishDiagnosticsParams(projects.uri(file), found));
                    }
                });
        shown = now;
    }

    /** Folders with one catalog find the same fault in it. */
    private static void add(Map<Path, List<Diagnostic>> all, Path file, Diagnostic diagnostic) {
        List<Diagnostic> own = all.computeIfAbsent(file, unused -> new ArrayList<>());
        if (diagnostic.getCode() != null || !own.contains(diagnostic)) {
            own.add(diagnostic);
        }
    }

    private static Range toLineEnd(FilePosition place) {
        return new Range(LspPositions.of(place), new Position(place.line(), 0));
    }
}
