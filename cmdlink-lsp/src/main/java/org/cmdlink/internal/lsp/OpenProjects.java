package org.cmdlink.internal.lsp;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * Tracks what the editor has open: an {@link EditorSession} for each workspace folder, and the current text of each
 * open file. Only the {@link WorkerThread} may use it.
 *
 * <p>Folders and files are stored under their real paths, since the editor may reach any of them through a symbolic link.
 */
final class OpenProjects {
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, VersionedTextDocumentIdentifier> openFiles = new HashMap<>();
    private final Map<Path, EditorSession> sessions = new HashMap<>();

    /** The path by which the editor knows each workspace folder. */
    private final Map<Path, Path> workspaceFolders = new HashMap<>();

    private final RawSettings settings = new RawSettings();

    /** A file with its unsaved changes, and the session of the project that it belongs to. */
    record Document(EditorSession session, Source source) {}

    RawSettings settings() {
        return settings;
    }

    Map<Path, EditorSession> sessions() {
        return sessions;
    }

    void addFolder(String uri) {
        FileUris.toPath(uri).ifPresent(folder -> {
            Path real = ProjectBoundary.realPath(folder);
            workspaceFolders.put(real, folder);
            addSession(real);
        });
    }

    void removeFolder(String uri) {
        FileUris.toRealPath(uri).ifPresent(folder -> {
            workspaceFolders.remove(folder);
            sessions.remove(folder);
        });
    }

    /** Records a file that the editor has opened. Without workspace folders, the project around each file is served. */
    void open(TextDocumentItem item) {
        FileUris.toRealPath(item.getUri()).ifPresent(file -> {
            if (workspaceFolders.isEmpty()) {
                Path root = ProjectLayout.of(requireNonNullElse(file.getParent(), file))
                        .root();
                if (sessionOf(file).isEmpty()
                        || CatalogLoader.catalogFileIn(root).isPresent()) {
                    addSession(root);
                }
            }
            // The file may have been created since the project's files were listed.
            sessionOf(file)
                    .filter(session -> !session.containsFile(file) && Files.exists(file))
                    .ifPresent(EditorSession::filesChanged);
            update(file, new VersionedTextDocumentIdentifier(item.getUri(), item.getVersion()), item.getText());
        });
    }

    void change(VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
        Path file = FileUris.toRealPath(document.getUri()).orElse(null);
        String text = texts.get(file);
        if (file == null || text == null) {
            return;
        }
        for (TextDocumentContentChangeEvent change : changes) {
            text = apply(change, new Source(file, "", text, Encoding.PLAIN_UTF_8));
        }
        update(file, document, text);
    }

    /** Returns the text after a change. A change without a range replaces the whole text. */
    private static String apply(TextDocumentContentChangeEvent change, Source before) {
        if (change.getRange() == null) {
            return change.getText();
        }
        int start = LspPositions.toOffset(change.getRange().getStart(), before);
        int end = Math.max(start, LspPositions.toOffset(change.getRange().getEnd(), before));
        return Edit.apply(before.text(), List.of(new Edit(start, end, change.getText())));
    }

    void close(String uri) {
        FileUris.toRealPath(uri).ifPresent(file -> {
            texts.remove(file);
            openFiles.remove(file);
            sessions.values().forEach(session -> session.fileEdited(file));
        });
    }

    void filesChanged() {
        sessions.values().forEach(EditorSession::filesChanged);
    }

    /** Returns the URI by which the editor knows a file: the one that it opened, or else one below its workspace folder. */
    String uri(Path file) {
        return openFile(file)
                .map(VersionedTextDocumentIdentifier::getUri)
                .orElseGet(() -> innermost(workspaceFolders, file)
                        .map(folder -> folder.getValue().resolve(folder.getKey().relativize(file)))
                        .orElse(file)
                        .toUri()
                        .toString());
    }

    /** Returns the editor's version of a file, or null if the file is not open. */
    @Nullable
    Integer version(Path file) {
        return openFile(file).map(VersionedTextDocumentIdentifier::getVersion).orElse(null);
    }

    Optional<Document> document(String uri) {
        return FileUris.toRealPath(uri)
                .flatMap(file -> sessionOf(file)
                        // A site may take documents from outside the workspace folder.
                        .or(() -> sessions.values().stream()
                                .filter(session -> session.containsFile(file))
                                .findFirst())
                        .flatMap(session -> session.source(session.pathInProject(file))
                                .map(source -> new Document(session, source))));
    }

    /** Returns the session of the innermost folder that contains the file, or empty if none does. */
    Optional<EditorSession> sessionOf(Path file) {
        return innermost(sessions, file).map(Map.Entry::getValue);
    }

    private static <T> Optional<Map.Entry<Path, T>> innermost(Map<Path, T> byFolder, Path file) {
        return byFolder.entrySet().stream()
                .filter(folder -> file.startsWith(folder.getKey()))
                .max(Comparator.comparingInt(folder -> folder.getKey().getNameCount()));
    }

    private Optional<VersionedTextDocumentIdentifier> openFile(Path file) {
        return Optional.ofNullable(openFiles.get(ProjectBoundary.realPath(file)));
    }

    private void addSession(Path folder) {
        sessions.computeIfAbsent(folder, unused -> new EditorSession(folder, settings, texts));
    }

    private void update(Path file, VersionedTextDocumentIdentifier document, String text) {
        openFiles.put(file, document);
        texts.put(file, text);
        sessions.values().forEach(session -> session.fileEdited(file));
    }
}
