package org.cmdlink.internal.lsp;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.PathText;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Hears of folders and files that come and go. */
record WorkspaceFolderService(OpenProjects projects, WorkerThread worker) implements WorkspaceService {
    private static final Pattern NEVER_READ =
            Pattern.compile("/(?:\\.git(?!/index$|/info/)|node_modules|target/cmdlink)(?:/|$)");

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        worker.change(() -> {
            params.getEvent()
                    .getRemoved()
                    .forEach(folder -> LspPositions.path(folder.getUri()).ifPresent(projects.sessions()::remove));
            params.getEvent()
                    .getAdded()
                    .forEach(folder -> LspPositions.path(folder.getUri()).ifPresent(projects::add));
        });
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.change(() -> {
            if (params.getChanges().stream()
                    .flatMap(change -> LspPositions.path(change.getUri()).stream())
                    .anyMatch(this::mayBeRead)) {
                projects.filesChanged();
            }
        });
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // Settings are taken once, at the start.
    }

    private boolean mayBeRead(Path file) {
        return projects.sessions().keySet().stream()
                .anyMatch(folder -> !NEVER_READ
                        .matcher("/" + PathText.relative(folder, file))
                        .find());
    }
}
