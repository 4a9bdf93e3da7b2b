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

/** What {@code rewrite} is about to write. Each site adds what its generator needs. */
public final class RewriteOutput {
    private static final String LIST = "cmdlink-rewritten.json";

    private final Path folder;
    private final SourceReader names;
    private final Optional<RuntimeScript> script;
    private final Map<Path, Path> copies;
    private final Map<Path, Set<Edit>> edits = new TreeMap<>();
    private final Set<Path> linked;
    private final Map<Path, List<ScanResult.FileReference>> fileReferences;
    private final Map<Path, String> generated = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean hooked;

    /**
     * Takes the output folder and what goes there without any site.
     *
     * @param copies by their sources
     * @param mentions of other files, by the document that has them
     */
    public RewriteOutput(
            Path folder,
            SourceReader names,
            Optional<RuntimeScript> script,
            Map<Path, Path> copies,
            Map<Path, Set<Edit>> edits,
            Map<Path, List<ScanResult.FileReference>> mentions) {
        this.folder = folder;
        this.names = names;
        this.script = script.filter(found -> found.content() != null);
        this.copies = new LinkedHashMap<>(copies);
        this.fileReferences = mentions;
        edits.forEach((file, own) -> this.edits.put(file, new LinkedHashSet<>(own)));
        linked = edits.keySet();
    }

    public Path folder() {
        return folder;
    }

    /** The script that goes beside the pages, if the target has one. */
    public Optional<RuntimeScript> script() {
        return script;
    }

    /** The documents of a site in which links are rewritten, be it in files that they include. */
    public List<Path> pagesWithLinks(Site site) {
        return fileReferences.keySet().stream()
                .filter(site::contains)
                .filter(page -> linked.contains(page)
                        || requireNonNull(fileReferences.get(page)).stream()
                                .anyMatch(mention -> !mention.sample() && linked.contains(mention.file())))
                .toList();
    }

    /** The directives in a site's documents that name other files. */
    public Stream<ScanResult.FileReference> fileReferences(Site site) {
        return fileReferences.entrySet().stream()
                .filter(document -> site.contains(document.getKey()))
                .flatMap(document -> document.getValue().stream())
                .distinct();
    }

    /** Whether a directive shows a file as code whose copy has other links. */
    public boolean showsRewritten(ScanResult.FileReference mention) {
        return mention.sample() && linked.contains(mention.file());
    }

    public void edit(Path source, Edit edit) {
        edits.computeIfAbsent(source, unused -> new LinkedHashSet<>()).add(edit);
    }

    public void add(Path file, String text) {
        generated.put(file, text);
    }

    /** Says something of a file. */
    public void warn(Path file, String text) {
        warnings.add(names.nameOf(file) + ": " + text);
    }

    /** Puts a site's hook beside the copies, and says how to install it if its links would stay raw without. */
    public void add(GeneratorHook hook, Site site) {
        add(folder.resolve(hook.fileName()), Resources.text(hook.owner(), hook.fileName()));
        add(folder.resolve(hook.libraryFileName()), Resources.text(GeneratorHook.class, hook.libraryFileName()));
        hooked = true;
        if (hook.installed()) {
            // The hook finds a copy anywhere, so a file outside the source folders can have one too.
            edits.keySet()
                    .forEach(file -> copies.computeIfAbsent(
                            file,
                            unused -> PathText.resolve(
                                    folder, "_outside/" + names.nameOf(file).replace("../", "_/"))));
        } else if (!pagesWithLinks(site).isEmpty()) {
            warn(
                    hook.configuration(),
                    "this site shows its links raw until you add: "
                            + hook.instruction()
                                    .apply(PathText.relative(
                                            requireNonNull(hook.configuration().getParent()), folder)));
        }
    }

    /** By their sources. */
    public Map<Path, Path> copies() {
        return copies;
    }

    /** By the file that they change. */
    public Map<Path, Set<Edit>> edits() {
        return edits;
    }

    /** The files that have no source, with their texts. */
    public Map<Path, String> generated() {
        Map<Path, String> all = new TreeMap<>(generated);
        script.ifPresent(found -> all.put(folder.resolve(found.address()), requireNonNull(found.content())));
        if (hooked) {
            all.put(folder.resolve(LIST), list());
        }
        return all;
    }

    public Set<String> warnings() {
        return warnings;
    }

    /** Returns the list of rewritten files that the hooks read. The digest lets a hook notice a source that has changed since. */
    private String list() {
        List<Path> rewritten =
                edits.keySet().stream().filter(copies::containsKey).toList();
        StringWriter text = new StringWriter();
        try {
            JsonWriter json = new JsonWriter(text);
            json.document(() -> {
                json.string("script", script.map(RuntimeScript::address).orElse(null));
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
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(SourceReader.bytes(file)));
        } catch (UnreadableException | NoSuchAlgorithmException e) {
            throw new CmdlinkException(names.nameOf(file) + ": can't read this file again: " + e.getMessage());
        }
    }
}
