package org.cmdlink.internal.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** The editor's folders and its open files. */
final class OpenProjects {
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, String> uris = new HashMap<>();
    private final Map<Path, EditorSession> sessions = new HashMap<>();
    private final RawSettings settings = new RawSettings();

    /** A file as the editor has it, and the project that it belongs to. */
    record Document(EditorSession session, Source source) {}

    RawSettings settings() {
        return settings;
    }

    Map<Path, EditorSession> sessions() {
        return sessions;
    }

    void add(Path folder) {
        sessions.computeIfAbsent(folder, unused -> new EditorSession(folder, settings, texts));
    }

    /** Without any folder, that of the first file serves. */
    void open(String uri, String text) {
        LspPositions.path(uri).ifPresent(file -> {
            if (sessions.isEmpty()) {
                add(CatalogLoader.rootAround(requireNonNull(file.getParent())));
            }
            sessionOf(file)
                    .filter(session -> !session.knows(file) && Files.exists(file))
                    .ifPresent(EditorSession::filesChanged);
            uris.put(file, uri);
            put(file, text);
        });
    }

    void change(String uri, List<TextDocumentContentChangeEvent> changes) {
        LspPositions.path(uri)
                .filter(texts::containsKey)
                .ifPresent(file -> changes.forEach(change -> {
                    Source old = new Source(file, "", requireNonNull(texts.get(file)), Encoding.PLAIN_UTF_8);
                    if (change.getRange() == null) {
                        put(file, change.getText());
                    } else {
                        int start = LspPositions.offset(change.getRange().getStart(), old);
                        put(
                                file,
                                Edit.apply(
                                        old.text(),
                                        List.of(new Edit(
                                                start,
                                                Math.max(
                                                        start,
                                                        LspPositions.offset(
                                                                change.getRange()
                                                                        .getEnd(),
                                                                old)),
                                                change.getText()))));
                    }
                }));
    }

    void close(String uri) {
        LspPositions.path(uri).ifPresent(file -> {
            texts.remove(file);
            uris.remove(file);
            sessions.values().forEach(session -> session.edited(file));
        });
    }

    void filesChanged() {
        sessions.values().forEach(EditorSession::filesChanged);
    }

    /** As the editor spells it, if the file is open. */
    String uri(Path file) {
        return uris.getOrDefault(file, file.toUri().toString());
    }

    Optional<Document> document(String uri) {
        return LspPositions.path(uri)
                .flatMap(file -> sessionOf(file)
                        .flatMap(session -> session.source(file).map(source -> new Document(session, source))));
    }

    /** That of the innermost folder. */
    Optional<EditorSession> sessionOf(Path file) {
        return sessions.keySet().stream()
                .filter(file::startsWith)
                .max(Comparator.comparingInt(Path::getNameCount))
                .map(sessions::get);
    }

    private void put(Path file, String text) {
        texts.put(file, text);
        sessions.values().forEach(session -> session.edited(file));
    }
}
