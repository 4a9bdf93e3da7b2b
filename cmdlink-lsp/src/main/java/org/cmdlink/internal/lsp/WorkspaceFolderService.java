package org.cmdlink.internal.lsp;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.PathText;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Handles the protocol's {@code workspace} messages: added and removed folders, files that changed on disk, and commands.
 */
record WorkspaceFolderService(OpenProjects projects, WorkerThread worker, Supplier<LanguageClient> client)
        implements WorkspaceService {
    /**
     * Matches paths whose changes can be ignored unless a catalog imports them, such as {@code /node_modules/a.md} and {@code /.git/HEAD}. It does
     * not match {@code .git/index} and {@code .git/info/}, which decide what Git ignores.
     */
    private static final Pattern NEVER_READ =
            Pattern.compile("/(?:\\.git(?!/index$|/info/)|node_modules|target/cmdlink)(?:/|$)");

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        worker.submitChange(() -> {
            params.getEvent().getRemoved().forEach(folder -> projects.removeFolder(folder.getUri()));
            params.getEvent().getAdded().forEach(folder -> projects.addFolder(folder.getUri()));
        });
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.submitChange(() -> {
            if (params.getChanges().stream()
                    .flatMap(change -> FileUris.toRealPath(change.getUri()).stream())
                    .anyMatch(this::mayBeRead)) {
                projects.filesChanged();
            }
        });
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // Settings are read only once, from the initialize request.
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        WorkspaceEdit edit = EditConverter.editOf(params)
                .orElseThrow(() -> new ResponseErrorException(new ResponseError(
                        ResponseErrorCode.InvalidParams, "this is not the command of a quick fix", null)));
        return client.get().applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(response -> response);
    }

    private boolean mayBeRead(Path file) {
        return projects.sessions().entrySet().stream()
                .anyMatch(session -> !NEVER_READ
                                .matcher("/" + PathText.relative(session.getKey(), file))
                                .find()
                        || session.getValue().isConfiguredBy(file));
    }
}
