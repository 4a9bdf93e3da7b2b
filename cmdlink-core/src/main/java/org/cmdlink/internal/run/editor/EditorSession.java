package org.cmdlink.internal.run.editor;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.io.UnsavedTexts;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A project that stays open while its files are edited. It serves one thread, and checks nothing until it is asked. */
public final class EditorSession {
    private static final Pattern PLACED = Pattern.compile("(?s)(.+?)(?::(\\d{1,9}))?(?::(\\d{1,9}))?: (.*)");

    private final Path folder;
    private final RawSettings settings;
    private final Map<Path, String> unsaved;
    private final Set<Path> changed = new HashSet<>();
    private final Set<Path> configuration = new HashSet<>();
    private boolean stale = true;
    private Baseline baseline = Baseline.EMPTY;
    private @Nullable CheckedProject checked;
    private @Nullable Fault fault;

    /** A mistake in the catalog, the baseline or the settings. Its place is the project's folder if it has no file. */
    public record Fault(FilePosition place, String message) {}

    /** Takes the editor's texts, which it sees change. */
    public EditorSession(Path folder, RawSettings settings, Map<Path, String> unsaved) {
        this.folder = folder;
        this.settings = settings;
        this.unsaved = unsaved;
    }

    /** Hears that the editor's text of a file has changed. */
    public void edited(Path file) {
        changed.add(file);
        stale |= configuration.contains(file);
    }

    /** Hears that files were saved, made or deleted. */
    public void filesChanged() {
        stale = true;
    }

    /** What {@code verify} would report if all were saved. With a fault, the last catalog that had none counts. */
    public List<ReportedProblem> problems() {
        return checked().map(this::problemsOf).orElse(List.of());
    }

    public Optional<Fault> fault() {
        checked();
        return Optional.ofNullable(fault);
    }

    /** Whether a file is among the project's. */
    public boolean knows(Path file) {
        return checked().stream()
                .flatMap(project -> project.inventory().files().stream())
                .anyMatch(found -> found.file().equals(file));
    }

    Optional<CheckedProject> checked() {
        if (stale) {
            load();
        } else if (checked != null && !changed.isEmpty()) {
            checked = checked.after(changed, checked.project().reader()::read);
        }
        stale = false;
        changed.clear();
        return Optional.ofNullable(checked);
    }

    /** Empty if it can't be read. */
    public Optional<Source> source(Path file) {
        try {
            return checked().map(project -> project.project().reader().read(file));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    /** The catalogs, manifests and other files that were read before any document. */
    Stream<Source> configuration() {
        checked();
        return configuration.stream().sorted().toList().stream()
                .filter(file -> file.getFileSystem().equals(folder.getFileSystem()))
                .flatMap(file -> source(file).stream());
    }

    /** The links of a file as it would be with another text. */
    List<ResolvedLink> links(Source file, Predicate<SourceSpan> chosen) {
        return checked()
                .map(project -> project.linksIn(file.path(), with(file, project), chosen))
                .orElse(List.of());
    }

    /** The problems that a document would have with another text. */
    List<ReportedProblem> problemsWith(Source file) {
        return checked()
                .map(project -> problemsOf(project.after(Set.of(file.path()), with(file, project))))
                .orElse(List.of())
                .stream()
                .filter(problem -> problem.position().path().equals(file.path()))
                .toList();
    }

    /** The project as it would be with other texts of any files. */
    EditorSession with(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(unsaved);
        all.putAll(texts);
        return new EditorSession(folder, settings, all);
    }

    Path folder() {
        return folder;
    }

    private static Function<Path, Source> with(Source file, CheckedProject project) {
        return path ->
                path.equals(file.path()) ? file : project.project().reader().read(path);
    }

    private List<ReportedProblem> problemsOf(CheckedProject project) {
        return baseline.compare(project.mergedResults().problems()).fresh();
    }

    private void load() {
        AtomicBoolean loading = new AtomicBoolean(true);
        UnsavedTexts texts = file -> {
            if (loading.get()) {
                configuration.add(file);
            }
            return Optional.ofNullable(unsaved.get(file));
        };
        Path root = CatalogLoader.rootAround(folder);
        Project project;
        fault = null;
        try {
            project = Project.open(settings.resolve(folder), new CatalogLoader(root, Registry.VOCABULARY, true, texts))
                    .reading(texts);
        } catch (CmdlinkException e) {
            fault = faultOf(e, root);
            if (checked == null) {
                return;
            }
            project = Project.of(
                            checked.project().settings(),
                            checked.project().index(),
                            root,
                            new FileTree(Registry::isTestFolder))
                    .reading(texts);
        }
        try {
            baseline = project.baseline();
        } catch (CmdlinkException e) {
            fault = fault == null ? faultOf(e, folder) : fault;
        }
        FileInventory inventory = FileInventory.of(project);
        loading.set(false);
        checked = CheckedProject.of(project, inventory, project.rewriterIfChosen(), Console.SILENT);
    }

    /** A message starts with the place that it is about, if it has one. */
    private Fault faultOf(CmdlinkException failure, Path root) {
        String message = String.valueOf(failure.getMessage());
        Matcher placed = PLACED.matcher(message);
        return configuration.stream()
                .filter(file -> placed.matches()
                        && file.getFileSystem().equals(root.getFileSystem())
                        && PathText.relative(root, file).equals(placed.group(1)))
                .findFirst()
                .map(file -> new Fault(
                        new FilePosition(
                                file,
                                placed.group(1),
                                Integer.parseInt(requireNonNullElse(placed.group(2), "1")),
                                Integer.parseInt(requireNonNullElse(placed.group(3), "1"))),
                        placed.group(4)))
                .orElse(new Fault(new FilePosition(folder, "", 1, 1), message));
    }
}
