package org.cmdlink.internal.run.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.catalog.load.ManifestLoader;
import org.cmdlink.internal.io.InputFiles;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.InvalidFileException;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A project that stays open while its files are edited. It checks files lazily, when a result is requested, and is not
 * thread-safe.
 */
public final class EditorSession {

    private final Path folder;
    private final RawSettings settings;
    private final Map<Path, String> unsaved;
    private final Set<Path> changed = new HashSet<>();
    /** The files and folders that were read to load the project. Those of the last valid catalog stay while it has an error. */
    private final Set<Path> configuration = new HashSet<>();

    private final Set<Path> realConfiguration = new HashSet<>();
    private final Map<Path, Path> symlinksByTarget = new ConcurrentHashMap<>();

    private boolean needsReload = true;
    private Baseline baseline = Baseline.EMPTY;
    private @Nullable CheckedProject checked;
    private @Nullable FileMessage configurationError;

    /**
     * Creates a session.
     *
     * @param unsaved the editor's texts, by the real path of their file; the session keeps this map, and so sees later changes to it
     */
    public EditorSession(Path folder, RawSettings settings, Map<Path, String> unsaved) {
        this.folder = folder;
        this.settings = settings;
        this.unsaved = unsaved;
    }

    /** Records that the editor's text of a file has changed. */
    public void fileEdited(Path file) {
        for (Path path : List.of(file, symlinksByTarget.getOrDefault(file, file))) {
            changed.add(path);
            needsReload |= configuration.contains(path);
        }
    }

    /** Returns whether the catalog depends on a real path: it is imported, lies in an import, or contains a file that was read. */
    public boolean isConfiguredBy(Path path) {
        return realConfiguration.stream().anyMatch(used -> used.startsWith(path) || path.startsWith(used))
                || symlinksByTarget.containsKey(path);
    }

    /** Returns the path under which the project reads a file, which differs from its real path if only a symbolic link leads there. */
    public Path pathInProject(Path realPath) {
        checked();
        Path symlink = symlinksByTarget.get(realPath);
        return symlink == null
                        || (checked != null && checked.inventory().documents().contains(realPath))
                ? realPath
                : symlink;
    }

    /** Records that files were saved, created or deleted, so the project must be loaded again. */
    public void filesChanged() {
        needsReload = true;
    }

    /**
     * Returns the problems that {@code verify} would report if all files were saved. While the catalog has an error,
     * the last valid catalog is used.
     */
    public List<ReportedProblem> problems() {
        return checked().map(this::problemsOf).orElse(List.of());
    }

    /** Returns the error in the catalog, the baseline or the settings. If no file has it, its file is the project folder. */
    public Optional<FileMessage> configurationError() {
        checked();
        return Optional.ofNullable(configurationError);
    }

    /** Returns what is suspicious about the configuration, such as an import that declares nothing. */
    public List<FileMessage> configurationWarnings() {
        return checked().stream()
                .flatMap(project -> Stream.concat(
                        project.inventory().warnings().stream(),
                        project.project().index().facts(OutdatedExport.class).stream()
                                .map(OutdatedExport::message)))
                .map(this::whereVisible)
                .toList();
    }

    /** Returns whether the file is one of the project's files. */
    public boolean containsFile(Path file) {
        return checked().stream()
                .flatMap(project -> project.inventory().files().stream())
                .anyMatch(found -> found.file().equals(file) || found.real().equals(file));
    }

    /** Brings the check up to date and returns it. Returns empty if the project has never loaded successfully. */
    Optional<CheckedProject> checked() {
        if (needsReload) {
            load();
        } else if (checked != null && !changed.isEmpty()) {
            checked = checked.recheck(changed, checked.project().reader()::read);
        }
        needsReload = false;
        changed.clear();
        return Optional.ofNullable(checked);
    }

    /** Returns a file with its unsaved edits, or empty if it can't be read or the project is not loaded. */
    public Optional<Source> source(Path file) {
        try {
            return checked().map(project -> project.project().reader().read(file));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** Returns the catalogs, manifests and other files that were read while the project was loaded. */
    Stream<Source> configurationSources() {
        checked();
        return configuration.stream()
                .filter(file -> !ManifestLoader.isJar(file))
                .sorted(PathText.ORDER)
                .toList()
                .stream()
                .flatMap(file -> source(file).stream());
    }

    /** Returns the links whose spans match {@code spanFilter}, as if the file had the text of {@code file}. */
    List<ResolvedLink> links(Source file, Predicate<SourceSpan> spanFilter) {
        return checked()
                .map(project -> project.linksIn(file.path(), readerWith(file, project), spanFilter))
                .orElse(List.of());
    }

    /** Returns the problems that a file would have if it had the text of {@code file}. */
    List<ReportedProblem> problemsWith(Source file) {
        return checked()
                .map(project -> problemsOf(project.recheck(Set.of(file.path()), readerWith(file, project))))
                .orElse(List.of())
                .stream()
                .filter(problem -> problem.position().path().equals(file.path()))
                .toList();
    }

    /** Returns a new session in which the given files have the given texts. */
    EditorSession withTexts(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(unsaved);
        all.putAll(texts);
        return new EditorSession(folder, settings, all);
    }

    Path folder() {
        return folder;
    }

    private static Function<Path, Source> readerWith(Source file, CheckedProject project) {
        return path ->
                path.equals(file.path()) ? file : project.project().reader().read(path);
    }

    private List<ReportedProblem> problemsOf(CheckedProject project) {
        return baseline.compare(project.mergedResults().problems()).newProblems();
    }

    private void load() {
        InputFiles texts = new InputFiles(this::unsavedTextOf);
        Path root = ProjectLayout.of(folder).root();
        CatalogLoader loader = new CatalogLoader(root, Registry.CATALOG_SCHEMA, true, texts);
        Project project;
        configurationError = null;
        try {
            project = Project.open(folder, settings, loader).withUnsavedTexts(texts);
        } catch (CmdlinkException e) {
            configurationError = messageOf(e);
            if (checked == null) {
                return;
            }
            project = Project.of(
                            checked.project().settings(),
                            checked.project().index(),
                            root,
                            new FileTree(Registry::isTestFolder))
                    .withUnsavedTexts(texts);
        } finally {
            addToConfiguration(loader.inputs());
        }
        try {
            baseline = project.baseline();
        } catch (CmdlinkException e) {
            configurationError = configurationError == null ? messageOf(e) : configurationError;
        }
        FileInventory inventory = FileInventory.of(project);
        addToConfiguration(texts);
        checked = CheckedProject.of(inventory, project.rewriterIfChosen(), Console.SILENT);
    }

    private void addToConfiguration(InputFiles inputs) {
        configuration.addAll(inputs.paths());
        inputs.paths().forEach(path -> realConfiguration.add(ProjectBoundary.realPath(path)));
    }

    private Optional<String> unsavedTextOf(Path file) {
        Path real = ProjectBoundary.realPath(file);
        if (!real.equals(file)) {
            symlinksByTarget.put(real, file);
        }
        return Optional.ofNullable(unsaved.getOrDefault(file, unsaved.get(real)));
    }

    private FileMessage messageOf(CmdlinkException failure) {
        return failure instanceof InvalidFileException invalid
                ? whereVisible(invalid.mistake())
                : FileMessage.about(folder, "", String.valueOf(failure.getMessage()));
    }

    /** An editor can't show a file inside a jar, or one that does not exist. */
    private FileMessage whereVisible(FileMessage message) {
        return !SourceReader.isInJar(message.file()) && Files.isRegularFile(message.file())
                ? message
                : FileMessage.about(folder, "", message.toString());
    }
}
