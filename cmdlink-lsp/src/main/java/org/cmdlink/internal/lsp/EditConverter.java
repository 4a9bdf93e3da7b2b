package org.cmdlink.internal.lsp;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.editor.QuickFixes;
import org.cmdlink.internal.text.Source;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Converts edits and quick fixes to the forms that the client supports. */
record EditConverter(OpenProjects projects, ClientFeatures features) {
    /** The command that applies its argument, which is a {@link WorkspaceEdit}. */
    static final String APPLY_COMMAND = "cmdlink.applyEdit";

    /** Returns an edit of several files. With versions, a client can refuse it if the user has typed in the meantime. */
    WorkspaceEdit toWorkspaceEdit(Map<Path, List<TextEdit>> editsByFile) {
        if (!features.versionedEdits()) {
            Map<String, List<TextEdit>> byUri = new TreeMap<>();
            editsByFile.forEach((file, edits) -> byUri.put(projects.uri(file), edits));
            return new WorkspaceEdit(byUri);
        }
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        new TreeMap<>(editsByFile)
                .forEach((file, edits) -> changes.add(Either.forLeft(new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(projects.uri(file), projects.version(file)), edits))));
        return new WorkspaceEdit(changes);
    }

    /** Returns whether the client can take quick fixes, and has not asked for other kinds of action only. */
    boolean wantsQuickFixes(CodeActionContext context) {
        List<String> only = context.getOnly();
        return (features.actionLiterals() || features.takesFixesAsCommands())
                && (only == null
                        || only.isEmpty()
                        || only.contains(CodeActionKind.QuickFix)
                        || only.contains(CodeActionKind.Empty));
    }

    Either<Command, CodeAction> toAction(QuickFixes.Fix fix, ReportedProblem problem, Source file) {
        WorkspaceEdit edit = toWorkspaceEdit(Map.of(
                file.path(),
                fix.edits().stream().map(part -> LspPositions.toLsp(part, file)).toList()));
        if (!features.actionLiterals()) {
            return Either.forLeft(new Command(fix.title(), APPLY_COMMAND, List.of(edit)));
        }
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(features.preferredActions() ? fix.certain() : null);
        action.setDiagnostics(List.of(DiagnosticsPublisher.toDiagnostic(problem)));
        action.setEdit(edit);
        return Either.forRight(action);
    }

    /** Returns the edit that {@link #toAction} put into a command, or empty for any other command. */
    static Optional<WorkspaceEdit> editOf(ExecuteCommandParams command) {
        List<Object> arguments = requireNonNullElse(command.getArguments(), List.of());
        return APPLY_COMMAND.equals(command.getCommand())
                        && arguments.size() == 1
                        && arguments.get(0) instanceof JsonObject edit
                ? Optional.of(new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class))
                : Optional.empty();
    }
}
