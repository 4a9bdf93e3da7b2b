package org.cmdlink.internal.lsp;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.PathText;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Handles the protocol's {@code workspace} notifications: added and removed folders, and files that changed on disk.
 */
record WorkspaceFolderService(OpenProjects projects, WorkerThread worker) implements WorkspaceService {
    /**
     * Matches paths whose changes can be ignored, such as {@code /node_modules/a.md} and {@code /.git/HEAD}. It does
     * not match {@code .git/index} and {@code .git/info/}, which decide what Git ignores.
     */
    private static final Pattern NEVER_READ =
            Pattern.compile("/(?:\\.git(?!/index$|/info/)|node_modules|target/cmdlink)(?:/|$)");

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        worker.submitChange(() -> {
            params.getEvent()
                    .getRemoved()
                    .forEach(folder -> LspPositions.toPath(folder.getUri()).ifPresent(projects.sessions()::remove));
            params.getEvent()
                    .getAdded()
                    .forEach(folder -> LspPositions.toPath(folder.getUri()).ifPresent(projects::addFolder));
        });
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.submitChange(() -> {
            if (params.getChanges().stream()
                    .flatMap(change -> LspPositions.toPath(change.getUri()).stream())
                    .anyMatch(this::mayBeRead)) {
                projects.filesChanged();
            }
        });
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // Settings are read only once, from the initialize request.
    }

    private boolean mayBeRead(Path file) {
        return projects.sessions().keySet().stream()
                .anyMatch(folder -> !NEVER_READ
                        .matcher("/" + PathText.relative(folder, file))
                        .find());
    }
}
