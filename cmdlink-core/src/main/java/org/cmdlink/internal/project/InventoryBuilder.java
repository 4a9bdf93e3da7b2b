package org.cmdlink.internal.project;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.text.FileMessage;
import org.jspecify.annotations.Nullable;

/** Walks a project's source folders, finds its sites, and decides which files are documents. */
final class InventoryBuilder {
    private final List<FileMessage> warnings;
    private final List<FolderWalk.FoundFile> files = new ArrayList<>();
    private final Set<Path> documents = new LinkedHashSet<>();
    private final Map<Path, Path> documentsBySymlink = new HashMap<>();
    private final Map<Path, Path> placesByDocument = new HashMap<>();
    private Project project;

    InventoryBuilder(Project project) {
        this.project = project;
        warnings = new ArrayList<>(project.index().warnings());
    }

    FileInventory build() {
        FolderWalk walk = walk();
        ProjectSites sites = findSites(walk);
        List<Path> outside = siteFoldersOutsideProject(sites);
        if (!outside.isEmpty()) {
            project = project.withMoreRoots(outside);
            walk = walk();
            sites = findSites(walk);
        }
        List<Path> siteOutput = sites.outputFolders();
        for (FolderWalk.FoundFile found : walk.files()) {
            if (!isSiteOutput(found, siteOutput)) {
                add(found, walk.aliasesOf(found), sites);
            }
        }
        Map<Path, String> unreadable = new HashMap<>(walk.unreadable());
        unreadable.putAll(sites.unreadableConfigurations());
        return new FileInventory(
                project,
                files,
                List.copyOf(documents),
                documentsBySymlink,
                sites.withPlaces(placesByDocument),
                unreadable,
                warnings);
    }

    private FolderWalk walk() {
        ResolvedSettings settings = project.settings();
        List<Path> skipped = Stream.concat(settings.modules().stream(), settings.buildOutput().stream())
                .toList();
        boolean onlyTests =
                settings.get(Setting.SOURCES).isEmpty() && Registry.isTestFolder(settings.project(), name -> true);
        FolderWalk walk = new FolderWalk(project.tree(), project.files().boundary(), skipped);
        // A generator also builds the pages that Git ignores, such as generated ones.
        return (settings.isPluginRun() ? walk.includingIgnored() : walk).walk(onlyTests ? List.of() : settings.roots());
    }

    /** A site's configuration often lies in a folder above its documents, so those folders are searched too. */
    private ProjectSites findSites(FolderWalk walk) {
        Stream<Path> entriesAbove = project.settings().roots().stream()
                .flatMap(root -> Stream.iterate(
                        root.getParent(),
                        folder -> folder != null && folder.startsWith(project.root()),
                        Path::getParent))
                .distinct()
                .flatMap(folder -> project.files().listings().entries(folder).stream());
        return project.findSites(
                Stream.concat(entriesAbove, walk.files().stream().map(FolderWalk.FoundFile::file))
                        .toList());
    }

    /**
     * Returns the folders such as {@code ../docs} from which the project's own sites take documents, if they are in the same
     * repository, and warns of the others. If the user names the sources, only those are read.
     */
    private List<Path> siteFoldersOutsideProject(ProjectSites sites) {
        if (!project.settings().get(Setting.SOURCES).isEmpty()) {
            return List.of();
        }
        Path folder = project.settings().project();
        Set<Path> outside = new LinkedHashSet<>();
        sites.byConfiguration().forEach((configuration, site) -> {
            for (Path documentFolder : site.documentFolders()) {
                if (!configuration.startsWith(folder)
                        || project.settings().roots().stream().anyMatch(documentFolder::startsWith)
                        || !Files.isDirectory(documentFolder)) {
                    continue;
                }
                Path repository = GitRepository.findWorkTree(folder).orElse(project.root());
                if (new ProjectBoundary(List.of(repository, project.root())).contains(documentFolder)) {
                    outside.add(documentFolder);
                } else {
                    warnings.add(
                            FileMessage.about(
                                    configuration,
                                    project.reader().nameOf(configuration),
                                    "the documents in "
                                            + project.reader().nameOf(documentFolder)
                                            + " are not checked, because they are not in this Git repository; name their folder in the setting 'sources'"));
                }
            }
        });
        return List.copyOf(outside);
    }

    /** A site's output is only read if a source folder is, or lies in, that output. */
    private static boolean isSiteOutput(FolderWalk.FoundFile found, List<Path> outputFolders) {
        for (Path output : outputFolders) {
            if (found.file().startsWith(output) && !found.root().startsWith(output)) {
                return true;
            }
        }
        return false;
    }

    private void add(FolderWalk.FoundFile found, List<FolderWalk.FoundFile> aliases, ProjectSites sites) {
        List<FolderWalk.FoundFile> paths = new ArrayList<>(List.of(found));
        // Outside a site, a second path to a file only matters if it alone has a document's extension.
        boolean isDocument = sites.markupOf(found.file()).isPresent();
        for (FolderWalk.FoundFile alias : aliases) {
            if (sites.siteOf(alias.file()).isPresent()
                    || (!isDocument && sites.markupOf(alias.file()).isPresent())) {
                paths.add(alias);
            }
        }
        paths.removeIf(path -> !project.settings().selects(path.file(), path.root()));
        files.addAll(paths);
        Path place = placeOf(paths, sites);
        if (place != null && sites.siteOf(place).isPresent()) {
            Path document = editedPath(found);
            documents.add(document);
            if (!document.equals(place)) {
                placesByDocument.put(document, place);
            }
            paths.stream()
                    .map(FolderWalk.FoundFile::file)
                    .filter(path -> !path.equals(document))
                    .forEach(path -> documentsBySymlink.put(path, document));
        } else if (place != null && !project.settings().isPluginRun()) {
            documents.add(place);
        } else if (!paths.isEmpty()
                && !Registry.additionalMarkupsOf(found.file(), project.index()).isEmpty()) {
            documents.add(found.file());
        }
    }

    /** Returns the path by which a file is judged: its first in a site, or else its first that is a document, or else null. */
    private static @Nullable Path placeOf(List<FolderWalk.FoundFile> paths, ProjectSites sites) {
        Path outsideSites = null;
        for (FolderWalk.FoundFile path : paths) {
            if (sites.markupOf(path.file()).isPresent()) {
                if (sites.siteOf(path.file()).isPresent()) {
                    return path.file();
                }
                outsideSites = requireNonNullElse(outsideSites, path.file());
            }
        }
        return outsideSites;
    }

    /** Returns the path of a file without the symbolic links inside the project. Those above the project stay. */
    private Path editedPath(FolderWalk.FoundFile found) {
        if (found.file().equals(found.real())) {
            return found.file();
        }
        Path root = project.root();
        Path edited = root.resolve(ProjectBoundary.realPath(root).relativize(found.real()))
                .normalize();
        return project.files().boundary().contains(edited)
                        && ProjectBoundary.realPath(edited).equals(found.real())
                ? edited
                : found.file();
    }
}
