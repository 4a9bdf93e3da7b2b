package org.cmdlink.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.Rule;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** What came of checking a whole project. It can stay open while its files change, and is then checked again in part. */
public final class CheckedProject {
    private final Project project;
    private final FileInventory inventory;
    private final DocumentPipeline pipeline;
    private final Map<Path, CheckedDocument> documents;
    private final Lazy<MergedResults> mergedResults = Lazy.of(this::add);

    private CheckedProject(
            Project project, FileInventory inventory, DocumentPipeline pipeline, Map<Path, CheckedDocument> earlier) {
        this.project = project;
        this.inventory = inventory;
        this.pipeline = pipeline;
        documents = new LinkedHashMap<>(earlier);
    }

    /** Checks the files as they are saved. Without a rewriter, the target is not consulted. */
    public static CheckedProject of(Project project, @Nullable LinkRewriter rewriter, Console console) {
        return of(project, FileInventory.of(project), rewriter, console);
    }

    /** The same where the files are listed already. */
    public static CheckedProject of(
            Project project, FileInventory inventory, @Nullable LinkRewriter rewriter, Console console) {
        CheckedProject checked = new CheckedProject(
                project, inventory, new DocumentPipeline(project, inventory.sites(), rewriter), Map.of());
        checked.check(inventory.documents(), checked.pipeline::check, project.reader()::read, console);
        return checked;
    }

    /**
     * The project once the text of some files has changed. Only the documents that read them are checked again. A
     * change to the catalog or a manifest's declarations, or a file that comes or goes, needs a new {@link Project}.
     *
     * @param files gives every file, with the edits that are not saved
     */
    public CheckedProject after(Set<Path> changed, Function<Path, Source> files) {
        CheckedProject next = new CheckedProject(project, inventory, pipeline, documents);
        next.check(readersOf(changed), path -> pipeline.check(path, files), files, Console.SILENT);
        return next;
    }

    /** The same, where a later step could not take some documents, each for its cause. */
    public CheckedProject withUnreadable(Map<Path, String> causes) {
        if (causes.isEmpty()) {
            return this;
        }
        CheckedProject next = new CheckedProject(project, inventory, pipeline, documents);
        causes.forEach((file, cause) -> next.documents.merge(
                file,
                pipeline.unreadable(file, cause),
                (checked, refused) ->
                        checked.problems().stream().anyMatch(problem -> problem.rule() == Rule.UNREADABLE_FILE)
                                ? checked
                                : refused));
        return next;
    }

    /** The links in a file whose places are chosen, in each document that reads it. None where that is unreadable. */
    public List<ResolvedLink> linksIn(Path file, Function<Path, Source> files, Predicate<SourceSpan> chosen) {
        return readersOf(Set.of(file)).stream()
                .flatMap(document ->
                        pipeline
                                .read(
                                        document,
                                        files,
                                        span -> span.source().path().equals(file) && chosen.test(span))
                                .stream())
                .toList();
    }

    private List<Path> readersOf(Set<Path> files) {
        return documents.values().stream()
                .filter(document -> files.contains(document.path())
                        || !Collections.disjoint(files, document.includedFiles().wanted()))
                .map(CheckedDocument::path)
                .toList();
    }

    public Project project() {
        return project;
    }

    public FileInventory inventory() {
        return inventory;
    }

    public Collection<CheckedDocument> documents() {
        return documents.values();
    }

    public MergedResults mergedResults() {
        return mergedResults.get();
    }

    public Report report(Baseline baseline) {
        return mergedResults().report(project, documents.size(), baseline);
    }

    /** Decodes a file as the documents that include it say. */
    public UnaryOperator<Source> decoding() {
        Map<Path, Charset> encodings = encodings();
        return source ->
                encodings.containsKey(source.path()) ? source.withCharset(encodings.get(source.path())) : source;
    }

    /** Tells the known problems that this check would have found, if they were still there. */
    public Predicate<Baseline.Entry> scope() {
        Lazy<Set<Path>> read = Lazy.of(() -> documents().stream()
                .flatMap(document -> Stream.concat(
                        Stream.of(document.path()), document.includedFiles().included().keySet().stream()))
                .collect(Collectors.toSet()));
        return known -> {
            Path file =
                    PathText.resolve(project.settings().project(), known.file().replace("\0", ""));
            boolean needsTarget = known.rule().equals(Rule.UNSUPPORTED_BY_TARGET.id())
                    && project.settings().get(Setting.TARGET).isEmpty();
            return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || (read.get().contains(file) && !needsTarget);
        };
    }

    private void check(
            List<Path> paths, Function<Path, CheckedDocument> each, Function<Path, Source> files, Console console) {
        AtomicInteger done = new AtomicInteger();
        ParallelFileMapper.map(paths, path -> {
                    CheckedDocument document = each.apply(path);
                    console.progress(done.incrementAndGet(), paths.size());
                    return document;
                })
                .forEach(document -> documents.put(document.path(), document));
        // A file that is a document too was read without knowing what its includer says of it.
        Function<Path, Source> decoded = files.andThen(decoding());
        paths.stream()
                .filter(encodings()::containsKey)
                .forEach(path -> documents.put(path, pipeline.check(path, decoded)));
    }

    private Map<Path, Charset> encodings() {
        Map<Path, Charset> encodings = new HashMap<>();
        documents()
                .forEach(document -> encodings.putAll(document.includedFiles().encodings()));
        return encodings;
    }

    private MergedResults add() {
        List<CheckedDocument> all = new ArrayList<>(documents());
        inventory.unreadable().forEach((folder, cause) -> all.add(pipeline.unreadable(folder, cause)));
        // Manifests are discovered in the whole build, but each module reports only its own.
        Map<Path, String> manifests = project.index().unreadable();
        inventory.files().stream()
                .map(FolderWalk.FoundFile::file)
                .filter(manifests::containsKey)
                .forEach(manifest -> all.add(pipeline.unreadable(manifest, requireNonNull(manifests.get(manifest)))));
        return MergedResults.of(all, project.index(), inventory::excludes);
    }
}
