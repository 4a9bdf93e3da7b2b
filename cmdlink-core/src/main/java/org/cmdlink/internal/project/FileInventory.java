package org.cmdlink.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.text.PathText;

/**
 * The files of a project that its settings select.
 *
 * @param files all selected files, whether or not they are documents
 * @param documents the selected files that some markup reads
 * @param unreadable the cause for each folder that could not be listed, and for each invalid site configuration
 */
public record FileInventory(
        ResolvedSettings settings,
        List<FolderWalk.FoundFile> files,
        List<Path> documents,
        ProjectSites sites,
        Map<Path, String> unreadable) {
    public static FileInventory of(Project project) {
        ResolvedSettings settings = project.settings();
        FolderWalk walk = new FolderWalk(
                        project.tree(),
                        project.files().boundary(),
                        Stream.concat(settings.modules().stream(), settings.buildOutput().stream())
                                .toList())
                .walk(
                        settings.get(Setting.SOURCES).isEmpty()
                                        && Registry.isTestFolder(settings.project(), name -> true)
                                ? List.of()
                                : settings.roots());
        List<FolderWalk.FoundFile> files = walk.files().stream()
                .filter(found -> isSelected(settings, found))
                .toList();
        ProjectSites sites = project.findSites(Stream.concat(
                        entriesAboveSources(project), walk.files().stream().map(FolderWalk.FoundFile::file))
                .toList());
        List<Path> documents = files.stream()
                .map(FolderWalk.FoundFile::file)
                .filter(file -> sites.markupOf(file).isPresent())
                .toList();
        Map<Path, String> unreadable = new HashMap<>(walk.unreadable());
        unreadable.putAll(sites.unreadableConfigurations());
        return new FileInventory(settings, files, documents, sites, unreadable);
    }

    /** Returns whether {@code rewrite} renders the file as an HTML page. */
    public boolean becomesPage(Path file) {
        return sites.markupOf(file).equals(Optional.of(MarkdownMarkup.FOR_HTML));
    }

    /**
     * Lists the entries of the folders above the sources, up to the build's root. A site's configuration is often
     * there.
     */
    private static Stream<Path> entriesAboveSources(Project project) {
        return project.settings().roots().stream()
                .flatMap(root -> Stream.iterate(
                        root.getParent(),
                        folder -> folder != null && folder.startsWith(project.root()),
                        Path::getParent))
                .distinct()
                .flatMap(folder -> project.files().listings().entries(folder).stream());
    }

    /** Returns the files that the setting {@code sources} names individually, but that no markup reads. */
    public List<Path> unsupportedSources() {
        return settings.get(Setting.SOURCES).stream()
                .filter(source -> !Files.isDirectory(source)
                        && !documents.contains(source)
                        && files.stream().anyMatch(found -> found.file().equals(source)))
                .toList();
    }

    /**
     * Returns whether the setting {@code excludes} matches the file. Such a file is not reported, even if another
     * document includes it.
     */
    public boolean excludes(Path file) {
        return !settings.get(Setting.EXCLUDES).isEmpty()
                && settings.roots().stream()
                        .anyMatch(root -> matches(settings.get(Setting.EXCLUDES), settings, file, root));
    }

    private static boolean isSelected(ResolvedSettings settings, FolderWalk.FoundFile found) {
        return (settings.get(Setting.INCLUDES).isEmpty()
                        || matches(settings.get(Setting.INCLUDES), settings, found.file(), found.root()))
                && !matches(settings.get(Setting.EXCLUDES), settings, found.file(), found.root());
    }

    /** Returns whether a glob matches the file's path, relative to either the project folder or the source folder. */
    private static boolean matches(List<Glob> globs, ResolvedSettings settings, Path file, Path root) {
        return !globs.isEmpty()
                && Stream.of(settings.project(), root)
                        .map(folder -> PathText.relative(folder, file))
                        .anyMatch(path -> globs.stream().anyMatch(glob -> glob.matches(path)));
    }
}
