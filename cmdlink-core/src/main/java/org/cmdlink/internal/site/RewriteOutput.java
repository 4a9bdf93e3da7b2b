package org.cmdlink.internal.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Collects the copies, edits and generated files that {@code rewrite} is about to write. Each site adds what its
 * generator needs.
 */
public final class RewriteOutput {
    private static final String REWRITTEN_LIST_FILE = "cmdlink-rewritten.json";

    private final Path folder;
    private final SourceReader reader;
    private final Optional<RuntimeScript> script;
    private final Map<Path, Path> copies;
    private final Map<Path, Set<Edit>> edits = new TreeMap<>();
    /** The source files in which links are rewritten. Edits that a site adds do not count. */
    private final Set<Path> filesWithRewrittenLinks;

    private final Map<Path, List<ScanResult.FileReference>> fileReferences;
    private final Map<Path, String> generated = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean hasHook;

    /**
     * Creates the output with everything that does not depend on a site.
     *
     * @param folder the output folder
     * @param reader provides the file names for messages
     * @param copies the path of each copy, by the path of its source
     * @param edits the edits that rewrite links, by source file
     * @param fileReferences the references to other files, by the document that contains them
     */
    public RewriteOutput(
            Path folder,
            SourceReader reader,
            Optional<RuntimeScript> script,
            Map<Path, Path> copies,
            Map<Path, Set<Edit>> edits,
            Map<Path, List<ScanResult.FileReference>> fileReferences,
            Map<Path, Path> documentsBySymlink) {
        this.folder = folder;
        this.reader = reader;
        this.script = script.filter(found -> found.content() != null);
        this.copies = new LinkedHashMap<>(copies);
        this.fileReferences = fileReferences;
        edits.forEach((file, fileEdits) -> this.edits.put(file, new LinkedHashSet<>(fileEdits)));
        // A symbolic link shares the edits of its target, including those that a site adds later.
        documentsBySymlink.forEach((link, document) -> {
            Set<Edit> shared = this.edits.get(document);
            if (shared != null && copies.containsKey(link)) {
                this.edits.put(link, shared);
            }
        });
        filesWithRewrittenLinks = Set.copyOf(this.edits.keySet());
    }

    public Path folder() {
        return folder;
    }

    /** Returns the script to write next to the pages, or empty if the target has none or the host serves it. */
    public Optional<RuntimeScript> script() {
        return script;
    }

    /** Returns the site's documents that have rewritten links, either directly or in a file that they include. */
    public List<Path> pagesWithLinks(Site site) {
        return fileReferences.keySet().stream()
                .filter(site::contains)
                .filter(page -> filesWithRewrittenLinks.contains(page)
                        || requireNonNull(fileReferences.get(page)).stream()
                                .anyMatch(reference ->
                                        !reference.codeSample() && filesWithRewrittenLinks.contains(reference.file())))
                .toList();
    }

    /** Returns the references to other files, such as include directives, in the site's documents. */
    public Stream<ScanResult.FileReference> fileReferences(Site site) {
        return fileReferences.entrySet().stream()
                .filter(document -> site.contains(document.getKey()))
                .flatMap(document -> document.getValue().stream())
                .distinct();
    }

    /** Returns whether the reference shows a file as a code sample, and links in that file are rewritten. */
    public boolean showsRewritten(ScanResult.FileReference reference) {
        return reference.codeSample() && filesWithRewrittenLinks.contains(reference.file());
    }

    public void addEdit(Path source, Edit edit) {
        edits.computeIfAbsent(source, unused -> new LinkedHashSet<>()).add(edit);
    }

    public void add(Path file, String text) {
        generated.put(file, text);
    }

    /** Adds a warning about a file. */
    public void warn(Path file, String text) {
        warnings.add(reader.nameOf(file) + ": " + text);
    }

    /**
     * Adds a site generator's hook to the output. If the site has links to rewrite and the hook is not installed, also
     * adds a warning that says how to install it.
     */
    public void add(GeneratorHook hook, Site site) {
        add(folder.resolve(hook.fileName()), Resources.readText(hook.owner(), hook.fileName()));
        add(folder.resolve(hook.libraryFileName()), Resources.readText(GeneratorHook.class, hook.libraryFileName()));
        hasHook = true;
        if (hook.installed()) {
            // The hook can find a copy at any path, so a file outside the source folders can be rewritten too.
            edits.keySet()
                    .forEach(file -> copies.computeIfAbsent(
                            file,
                            unused -> PathText.resolve(
                                    folder, "_outside/" + reader.nameOf(file).replace("../", "_/"))));
        } else if (!pagesWithLinks(site).isEmpty()) {
            warn(
                    hook.configuration(),
                    "this site shows its links raw until you add: "
                            + hook.instruction()
                                    .apply(PathText.relative(
                                            requireNonNull(hook.configuration().getParent()), folder)));
        }
    }

    /** Returns the path of each copy, by the path of its source. */
    public Map<Path, Path> copies() {
        return copies;
    }

    /** Returns the edits to apply to the copies, by source file. */
    public Map<Path, Set<Edit>> edits() {
        return edits;
    }

    /** Returns the text of each output file that is not a copy of a source, by its path. */
    public Map<Path, String> generated() {
        Map<Path, String> all = new TreeMap<>(generated);
        script.ifPresent(found -> all.put(folder.resolve(found.url()), requireNonNull(found.content())));
        if (hasHook) {
            all.put(folder.resolve(REWRITTEN_LIST_FILE), rewrittenListJson());
        }
        return all;
    }

    public Set<String> warnings() {
        return warnings;
    }

    /**
     * Returns the list of rewritten files that the hooks read. The digest lets a hook notice a source that has changed
     * since.
     */
    private String rewrittenListJson() {
        List<Path> rewritten =
                edits.keySet().stream().filter(copies::containsKey).toList();
        StringWriter text = new StringWriter();
        try {
            JsonWriter json = new JsonWriter(text);
            json.document(() -> {
                json.string("script", script.map(RuntimeScript::url).orElse(null));
                json.objectPerLine("files", rewritten, file -> {
                    json.string("copy", PathText.relative(folder, requireNonNull(copies.get(file))));
                    json.string("sha256", digest(file));
                    json.string("source", PathText.relative(folder, file));
                });
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private String digest(Path file) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(SourceReader.readBytes(file)));
        } catch (UnreadableException | NoSuchAlgorithmException e) {
            throw new CmdlinkException(reader.nameOf(file) + ": can't read this file again: " + e.getMessage());
        }
    }
}
