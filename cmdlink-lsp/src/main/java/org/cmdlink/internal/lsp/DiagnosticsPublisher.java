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

/** Sends each file's problems to the editor as diagnostics, whenever they differ from those that were last sent. */
final class DiagnosticsPublisher {
    private static final String SOURCE = "cmdlink";

    private final OpenProjects projects;
    private final LanguageClient client;
    private Map<Path, List<Diagnostic>> published = Map.of();

    DiagnosticsPublisher(OpenProjects projects, LanguageClient client) {
        this.projects = projects;
        this.client = client;
    }

    static Diagnostic toDiagnostic(ReportedProblem problem) {
        ReportedProblem.Part part = problem.part();
        Range range = part == null
                ? toLineEnd(problem.position())
                : new Range(
                        LspPositions.toLsp(part.range().start()),
                        LspPositions.toLsp(part.range().end()));
        return new Diagnostic(
                range,
                problem.messageWithHints(),
                problem.severity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                SOURCE,
                problem.rule().id());
    }

    void publish() {
        Map<Path, List<Diagnostic>> current = new HashMap<>();
        for (EditorSession session : projects.sessions().values()) {
            // If workspace folders are nested, only the innermost one reports a file's problems.
            session.problems().stream()
                    .filter(problem -> projects.sessionOf(problem.position().path())
                            .orElse(session)
                            .equals(session))
                    .forEach(problem -> add(current, problem.position().path(), toDiagnostic(problem)));
            session.configurationError()
                    .ifPresent(fault -> add(
                            current,
                            fault.position().path(),
                            new Diagnostic(
                                    toLineEnd(fault.position()), fault.message(), DiagnosticSeverity.Error, SOURCE)));
        }
        Stream.concat(current.keySet().stream(), published.keySet().stream())
                .distinct()
                .filter(file -> !Objects.equals(current.get(file), published.get(file)))
                .forEach(file -> {
                    List<Diagnostic> found = current.getOrDefault(file, List.of());
                    // An error that belongs to no file has the project folder as its path, and is published as a
                    // message.
                    if (projects.sessions().containsKey(file)) {
                        found.forEach(fault -> client.showMessage(
                                new MessageParams(MessageType.Error, SOURCE + ": " + fault.getMessage())));
                    } else {
                        client.publishDiagnostics(new PublishDiagnosticsParams(projects.uri(file), found));
                    }
                });
        published = current;
    }

    /**
     * Adds a diagnostic to a file's list. Folders that share a catalog each find the same error in it, so a diagnostic
     * without a rule id is added only once.
     */
    private static void add(Map<Path, List<Diagnostic>> byFile, Path file, Diagnostic diagnostic) {
        List<Diagnostic> diagnostics = byFile.computeIfAbsent(file, unused -> new ArrayList<>());
        if (diagnostic.getCode() != null || !diagnostics.contains(diagnostic)) {
            diagnostics.add(diagnostic);
        }
    }

    private static Range toLineEnd(FilePosition position) {
        return new Range(LspPositions.toLsp(position), new Position(position.line(), 0));
    }
}
