package org.cmdlink.internal.run.goal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.MarkdownPage;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Decides which files {@code rewrite} copies, and to which paths. A source folder that the user named is copied whole. Of a
 * whole project, only the documents are copied, with the files that they include or refer to, images and style sheets.
 */
final class OutputPlan {
    private static final Pattern ASSET = Pattern.compile("(?i).*\\.(png|jpe?g|gif|svg|webp|avif|ico|css)");

    private final CheckedProject check;
    private final Project project;
    private final ResolvedSettings settings;
    private final Path outputFolder;

    /** The source folder of each file to copy. A copy keeps its path relative to that folder. */
    private final Map<Path, Path> roots = new LinkedHashMap<>();

    private final Map<Path, Path> copies = new LinkedHashMap<>();
    private final Map<Path, Path> sourcesByCopy = new HashMap<>();

    /**
     * Plans the copies of a checked project.
     *
     * @throws CmdlinkException if a copy would overwrite a source or another copy
     */
    OutputPlan(CheckedProject check) {
        this.check = check;
        project = check.project();
        settings = project.settings();
        outputFolder = settings.get(Setting.OUTPUT_DIRECTORY);
        for (FolderWalk.FoundFile found : check.inventory().files()) {
            if (isCopied(found)) {
                roots.put(found.file(), found.root());
            }
        }
        check.documents().forEach(this::addIncludedFiles);
        roots.keySet().removeIf(file -> !Files.isRegularFile(file));
        refuseSourcesInOutput();
        roots.forEach(this::addCopy);
    }

    /** Returns the path of each copy, by the path of its source. */
    Map<Path, Path> copies() {
        return copies;
    }

    /**
     * Adds the local files that the pages load or link to, and those that their scripts and style sheets load in turn. A
     * site's generator publishes such files itself.
     *
     * @param ofRenderedPages the references of each page that was rendered from Markdown
     * @return a warning for each file that a page needs but that can't be copied
     */
    List<String> addReferencedFiles(Map<Path, List<LocalReference>> ofRenderedPages, Optional<RuntimeScript> script) {
        List<String> warnings = new ArrayList<>();
        Optional<Path> ownScript = script.map(found -> outputFolder.resolve(found.url()));
        Deque<Path> pending = new ArrayDeque<>(copies.keySet());
        pending.removeIf(file -> check.inventory().sites().siteOf(file).isPresent());
        for (Path page; (page = pending.poll()) != null; ) {
            Path root = requireNonNull(roots.get(page));
            List<LocalReference> references =
                    ofRenderedPages.containsKey(page) ? requireNonNull(ofRenderedPages.get(page)) : referencesIn(page);
            for (LocalReference reference : references) {
                Path file = Optional.of(reference.resolve(page, root))
                        .filter(this::mayBeCopied)
                        .orElse(null);
                if (file == null) {
                    continue;
                }
                Path copy = outputFolder.resolve(root.relativize(file));
                if (!file.startsWith(root)) {
                    if (reference.loaded()) {
                        warnings.add(
                                project.reader().nameOf(page) + " loads "
                                        + project.reader().nameOf(file)
                                        + ", which lies outside its source folder and is not copied. Name a folder that holds both in 'sources'.");
                    }
                } else if (!sourcesByCopy.containsKey(copy) && !ownScript.equals(Optional.of(copy))) {
                    roots.put(file, root);
                    addCopy(file, root);
                    pending.add(file);
                }
            }
        }
        return warnings;
    }

    private boolean isCopied(FolderWalk.FoundFile found) {
        Path file = found.file();
        if (!found.root().equals(settings.project())) {
            // The other kind of root is a site's folder outside the project, whose rewritten files go beside the site's
            // hook.
            return !settings.get(Setting.SOURCES).isEmpty();
        }
        return Registry.markupOf(file).isPresent()
                || settings.mappedMarkupOf(file).isPresent()
                || check.inventory()
                        .sites()
                        .siteOf(file)
                        .filter(site ->
                                site.needsFullCopy() || site.markupOf(file).isPresent())
                        .isPresent()
                || ASSET.matcher(file.toString()).matches();
    }

    private void addIncludedFiles(CheckedDocument document) {
        Path root = roots.getOrDefault(check.inventory().sites().placeOf(document.path()), roots.get(document.path()));
        document.includedFiles().fileReferences().stream()
                .map(ScanResult.FileReference::file)
                .filter(file -> root != null
                        && file.startsWith(root)
                        && project.files().boundary().contains(file))
                .sorted(PathText.ORDER)
                .forEach(file -> roots.putIfAbsent(file, root));
    }

    private List<LocalReference> referencesIn(Path file) {
        boolean mayHaveReferences = LocalReferenceFinder.isScriptOrStyleSheet(file) || isPage(file);
        try {
            return mayHaveReferences ? LocalReferenceFinder.in(project.reader().read(file)) : List.of();
        } catch (UnreadableException e) {
            // A document is reported by the check, and any other file is copied as it is.
            return List.of();
        }
    }

    /** A page that was not checked is never copied, since its command links would stay as they are. */
    private boolean mayBeCopied(Path file) {
        return !copies.containsKey(file)
                && project.files().boundary().contains(file)
                && Files.isRegularFile(file)
                && !isPage(file)
                && !settings.excludes(file)
                && !ProjectBoundary.realPath(file).startsWith(ProjectBoundary.realPath(outputFolder));
    }

    private boolean isPage(Path file) {
        return project.files().pageExtensions().stream()
                .anyMatch(PathText.name(file).toLowerCase(Locale.ROOT)::endsWith);
    }

    private void addCopy(Path file, Path root) {
        Path copy = outputFolder.resolve(root.relativize(file));
        if (check.inventory().becomesPage(file)) {
            copy = PathText.resolveExactly(
                    requireNonNull(copy.getParent()),
                    "./"
                            + PathText.name(copy)
                                    .replaceFirst(
                                            MarkdownPage.extensionPattern(settings.furtherMarkdownExtensions()) + "$",
                                            ".html"));
        }
        Path other = sourcesByCopy.put(copy, file);
        if (other != null) {
            SourceReader reader = project.reader();
            throw new CmdlinkException(
                    reader.nameOf(other) + " and " + reader.nameOf(file) + " would both be written to "
                            + reader.nameOf(copy) + "; rename one, or name a folder that holds both in 'sources'");
        }
        copies.put(file, copy);
    }

    private void refuseSourcesInOutput() {
        Path output = ProjectBoundary.realPath(outputFolder);
        Stream.concat(settings.roots().stream(), roots.keySet().stream())
                .filter(source -> ProjectBoundary.realPath(source).startsWith(output))
                .findFirst()
                .ifPresent(source -> {
                    throw Setting.OUTPUT_DIRECTORY.error(outputFolder + " holds the source " + source
                            + ", which rewrite would overwrite; choose a folder of its own");
                });
    }
}
