package org.cmdlink.internal.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * Tracks what the editor has open: an {@link EditorSession} for each workspace folder, and the current text of each
 * open file. Only the {@link WorkerThread} may use it.
 */
final class OpenProjects {
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, String> uris = new HashMap<>();
    private final Map<Path, EditorSession> sessions = new HashMap<>();
    private final RawSettings settings = new RawSettings();

    /** A file with its unsaved changes, and the session of the project that it belongs to. */
    record Document(EditorSession session, Source source) {}

    RawSettings settings() {
        return settings;
    }

    Map<Path, EditorSession> sessions() {
        return sessions;
    }

    void addFolder(Path folder) {
        sessions.computeIfAbsent(folder, unused -> new EditorSession(folder, settings, texts));
    }

    /**
     * Records a file that the editor has opened. If there is no workspace folder, the project around this file becomes
     * one.
     */
    void open(String uri, String text) {
        LspPositions.toPath(uri).ifPresent(file -> {
            if (sessions.isEmpty()) {
                addFolder(Project.findRoot(requireNonNull(file.getParent())));
            }
            // The file may have been created since the project's files were listed.
            sessionOf(file)
                    .filter(session -> !session.containsFile(file) && Files.exists(file))
                    .ifPresent(EditorSession::filesChanged);
            uris.put(file, uri);
            updateText(file, text);
        });
    }

    void change(String uri, List<TextDocumentContentChangeEvent> changes) {
        Path file = LspPositions.toPath(uri).orElse(null);
        String text = texts.get(file);
        if (file == null || text == null) {
            return;
        }
        for (TextDocumentContentChangeEvent change : changes) {
            text = apply(change, new Source(file, "", text, Encoding.PLAIN_UTF_8));
        }
        updateText(file, text);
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
        LspPositions.toPath(uri).ifPresent(file -> {
            texts.remove(file);
            uris.remove(file);
            sessions.values().forEach(session -> session.fileEdited(file));
        });
    }

    void filesChanged() {
        sessions.values().forEach(EditorSession::filesChanged);
    }

    /** Returns the URI of a file. For an open file, it is spelled exactly as the editor sent it. */
    String uri(Path file) {
        return uris.getOrDefault(file, file.toUri().toString());
    }

    Optional<Document> document(String uri) {
        return LspPositions.toPath(uri)
                .flatMap(file -> sessionOf(file)
                        .flatMap(session -> session.source(file).map(source -> new Document(session, source))));
    }

    /** Returns the session of the innermost workspace folder that contains the file, or empty if none does. */
    Optional<EditorSession> sessionOf(Path file) {
        return sessions.keySet().stream()
                .filter(file::startsWith)
                .max(Comparator.comparingInt(Path::getNameCount))
                .map(sessions::get);
    }

    private void updateText(Path file, String text) {
        texts.put(file, text);
        sessions.values().forEach(session -> session.fileEdited(file));
    }
}
