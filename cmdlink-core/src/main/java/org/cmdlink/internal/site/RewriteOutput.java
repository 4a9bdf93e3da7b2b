package org.cmdlink.internal.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Collects the copies, edits and generated files that {@code rewrite} is about to write. Each site adds what its
 * generator needs.
 */
public final class RewriteOutput {
    private static final String LISTING_FILE = "cmdlink-rewritten.json";

    private final Path folder;
    private final SourceReader reader;
    private final Optional<RuntimeScript> script;
    private final Map<Path, Path> copies;
    private final Map<Path, Set<Edit>> edits = new TreeMap<>(PathText.ORDER);
    /** The source files in which links are rewritten. Edits that a site adds do not count. */
    private final Set<Path> filesWithRewrittenLinks;

    private final Map<Path, List<ScanResult.FileReference>> fileReferences;
    private final Map<Path, String> generated = new TreeMap<>(PathText.ORDER);
    private final RewrittenLinks links;
    private final Map<Path, Map<String, String>> descriptions = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean hasHook;
    private boolean hasInstalledHook;

    /**
     * Creates the output with everything that does not depend on a site.
     *
     * @param folder the output folder
     * @param reader provides the file names for messages
     * @param copies the path of each copy, by the path of its source
     */
    public RewriteOutput(
            Path folder,
            SourceReader reader,
            Optional<RuntimeScript> script,
            Map<Path, Path> copies,
            RewrittenLinks links) {
        this.folder = folder;
        this.reader = reader;
        this.script = script.filter(found -> found.content() != null);
        this.copies = new LinkedHashMap<>(copies);
        this.links = links;
        fileReferences = links.fileReferences();
        links.edits().forEach((file, fileEdits) -> this.edits.put(file, new LinkedHashSet<>(fileEdits)));
        // A symbolic link shares the edits of its target, including those that a site adds later.
        links.documentsBySymlink().forEach((link, document) -> {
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

    /** Returns the edits of each link, by source file. */
    public Map<Path, List<List<Edit>>> editsByLink() {
        return links.editsByLink();
    }

    /** Returns the text of a source file before any edit. */
    public String textOf(Path source) {
        return links.texts().apply(source);
    }

    /** Returns the text of each file with links, with every link replaced by its label. */
    public Map<Path, String> plainTexts() {
        return links.plainTexts().get();
    }

    /** Adds a field to a file's entry in the {@linkplain #writeListing listing}, for the site's plugin. */
    public void describe(Path source, String field, String json) {
        descriptions.computeIfAbsent(source, unused -> new TreeMap<>()).put(field, json);
    }

    public void add(Path file, String text) {
        generated.put(file, text);
    }

    /** Adds a warning about a file. */
    public void warn(Path file, String text) {
        warnings.add(reader.nameOf(file) + ": " + text);
    }

    /**
     * Adds a site generator's hook to the output. If the site has links to rewrite, but uses neither the plugin nor the
     * hook, also adds a warning that says how to add the plugin.
     */
    public void add(GeneratorHook hook, Site site) {
        hook.files().forEach((path, text) -> add(PathText.resolve(folder, path), text));
        hasHook = true;
        hasInstalledHook |= hook.installed();
        if (!hook.installed() && !pagesWithLinks(site).isEmpty()) {
            warn(
                    hook.configuration(),
                    "this site shows its command links as raw text until you install cmdlink's plugin for its generator, and add: "
                            + hook.instruction());
        }
    }

    /** Returns whether a generator takes the rewritten texts from the listing, so that a file needs no copy. */
    public boolean hasInstalledHook() {
        return hasInstalledHook;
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
        Map<Path, String> all = new TreeMap<>(PathText.ORDER);
        all.putAll(generated);
        script.ifPresent(found -> all.put(folder.resolve(found.url()), requireNonNull(found.content())));
        if (hasHook) {
            all.put(folder.resolve(LISTING_FILE), listingJson());
        }
        return all;
    }

    public Set<String> warnings() {
        return warnings;
    }

    /**
     * Writes the listing from which the plugins and hooks take the rewritten texts. {@code rewritten.py} and
     * {@code rewritten.cjs} describe its fields.
     *
     * @param nameOf returns the path by which the listing names a file
     */
    public void writeListing(JsonWriter json, Function<Path, String> nameOf) throws IOException {
        json.objects("scripts", script.stream().toList(), found -> {
            json.string("name", found.url());
            json.string("text", found.content());
        });
        json.objects("files", List.copyOf(edits.keySet()), file -> {
            json.string("source", nameOf.apply(file));
            json.string("sha256", digest(file));
            json.string("text", Edit.apply(textOf(file), requireNonNull(edits.get(file))));
            for (Map.Entry<String, String> field :
                    descriptions.getOrDefault(file, Map.of()).entrySet()) {
                json.raw(field.getKey(), field.getValue());
            }
        });
        json.objects("documents", List.copyOf(fileReferences.entrySet()), document -> {
            json.string("source", nameOf.apply(document.getKey()));
            json.strings(
                    "includes",
                    document.getValue().stream()
                            .map(ScanResult.FileReference::file)
                            .distinct()
                            .map(nameOf)
                            .toArray(String[]::new));
        });
    }

    private String listingJson() {
        StringWriter text = new StringWriter();
        try {
            JsonWriter json = new JsonWriter(text);
            json.document(() -> writeListing(json, file -> PathText.relative(folder, file)));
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
