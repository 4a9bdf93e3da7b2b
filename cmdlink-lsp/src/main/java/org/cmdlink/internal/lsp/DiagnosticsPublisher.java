package org.cmdlink.internal.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.Severity;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.text.FileMessage;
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
    private Map<String, List<Diagnostic>> publishedByUri = Map.of();
    private Set<MessageParams> shownMessages = Set.of();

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
        Map<Path, List<Diagnostic>> byFile = collect();
        Map<String, List<Diagnostic>> byUri = new HashMap<>();
        Set<MessageParams> messages = new LinkedHashSet<>();
        byFile.forEach((file, diagnostics) -> {
            // A diagnostic that belongs to no file has the project folder as its path.
            if (projects.sessions().containsKey(file)) {
                diagnostics.forEach(diagnostic -> messages.add(toMessage(diagnostic)));
            } else {
                byUri.put(projects.uri(file), diagnostics);
            }
        });
        messages.stream().filter(message -> !shownMessages.contains(message)).forEach(client::showMessage);
        // Old URIs are cleared first, because the client may take an old and a new URI for the same file.
        Stream.concat(publishedByUri.keySet().stream(), byUri.keySet().stream())
                .distinct()
                .filter(uri -> !Objects.equals(byUri.get(uri), publishedByUri.get(uri)))
                .forEach(uri -> client.publishDiagnostics(
                        new PublishDiagnosticsParams(uri, byUri.getOrDefault(uri, List.of()))));
        publishedByUri = byUri;
        shownMessages = messages;
    }

    private Map<Path, List<Diagnostic>> collect() {
        Map<Path, List<Diagnostic>> byFile = new HashMap<>();
        for (EditorSession session : projects.sessions().values()) {
            // If workspace folders are nested, only the innermost one reports a file's problems.
            session.problems().stream()
                    .filter(problem -> projects.sessionOf(problem.position().path())
                            .orElse(session)
                            .equals(session))
                    .forEach(problem -> add(byFile, problem.position().path(), toDiagnostic(problem)));
            session.configurationError().ifPresent(error -> add(byFile, error, DiagnosticSeverity.Error));
            session.configurationWarnings().forEach(warning -> add(byFile, warning, DiagnosticSeverity.Warning));
        }
        return byFile;
    }

    private static MessageParams toMessage(Diagnostic diagnostic) {
        return new MessageParams(
                diagnostic.getSeverity() == DiagnosticSeverity.Error ? MessageType.Error : MessageType.Warning,
                SOURCE + ": " + diagnostic.getMessage());
    }

    private static void add(Map<Path, List<Diagnostic>> byFile, FileMessage message, DiagnosticSeverity severity) {
        Range range = toLineEnd(new FilePosition(message.file(), "", message.line(), message.column()));
        add(byFile, message.file(), new Diagnostic(range, message.text(), severity, SOURCE));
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
