package org.cmdlink.internal.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of the protocol that the client has announced.
 *
 * @param actionLiterals whether a code action may carry its own edit; otherwise it must be a command
 * @param appliesEdits whether the server may ask the client to apply an edit
 * @param versionedEdits whether an edit may name the version of the document that it was computed for
 */
record ClientFeatures(
        boolean watchesFiles,
        boolean actionLiterals,
        boolean preferredActions,
        boolean preparesRename,
        boolean appliesEdits,
        boolean versionedEdits) {

    static ClientFeatures of(@Nullable ClientCapabilities capabilities) {
        Optional<WorkspaceClientCapabilities> workspace =
                Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
        Optional<TextDocumentClientCapabilities> document =
                Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
        Optional<CodeActionCapabilities> actions = document.map(TextDocumentClientCapabilities::getCodeAction);
        return new ClientFeatures(
                workspace
                        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                        .map(DynamicRegistrationCapabilities::getDynamicRegistration)
                        .orElse(false),
                actions.map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent(),
                actions.map(CodeActionCapabilities::getIsPreferredSupport).orElse(false),
                document.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false),
                workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false),
                workspace
                        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                        .map(WorkspaceEditCapabilities::getDocumentChanges)
                        .orElse(false));
    }

    /** Returns whether quick fixes are sent as commands, which the server runs by asking the client to apply their edit. */
    boolean takesFixesAsCommands() {
        return !actionLiterals && appliesEdits;
    }
}
