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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a whole project. When files change, {@link #recheck} checks only the affected documents again.
 */
public final class CheckedProject {
    private final Project project;
    private final FileInventory inventory;
    private final DocumentPipeline pipeline;
    private final Map<Path, CheckedDocument> documents;
    private final Lazy<MergedResults> mergedResults = Lazy.of(this::mergeResults);

    private CheckedProject(
            Project project, FileInventory inventory, DocumentPipeline pipeline, Map<Path, CheckedDocument> earlier) {
        this.project = project;
        this.inventory = inventory;
        this.pipeline = pipeline;
        documents = new LinkedHashMap<>(earlier);
    }

    /** Lists and checks the files of a project. If {@code rewriter} is null, links are not checked against a target. */
    public static CheckedProject of(Project project, @Nullable LinkRewriter rewriter, Console console) {
        FileInventory inventory = FileInventory.of(project);
        inventory
                .warnings()
                .forEach(warning -> console.print(Console.Level.WARNING, TextFormat.printable(warning.toString())));
        return of(inventory, rewriter, console).requireCurrentExports();
    }

    /** Checks a project whose files are already listed. */
    public static CheckedProject of(FileInventory inventory, @Nullable LinkRewriter rewriter, Console console) {
        Project project = inventory.project();
        CheckedProject checked = new CheckedProject(
                project, inventory, new DocumentPipeline(project, inventory.sites(), rewriter), Map.of());
        checked.check(inventory.documents(), project.reader()::read, console);
        return checked;
    }

    /** Returns this result, unless links were checked against an {@link OutdatedExport}. */
    public CheckedProject requireCurrentExports() {
        if (documents().stream().anyMatch(CheckedDocument::dependsOnCatalog)) {
            OutdatedExport.requireNoneIn(project.index());
        }
        return this;
    }

    /**
     * Returns the result after the text of some files has changed. Only the documents that read those files are checked
     * again. A new {@link Project} is needed instead if the catalog or a manifest's declarations change, or if a file
     * is created or deleted.
     *
     * @param files reads any file, including its unsaved edits
     */
    public CheckedProject recheck(Set<Path> changed, Function<Path, Source> files) {
        CheckedProject next = new CheckedProject(project, inventory, pipeline, documents);
        next.check(documentsReading(changed), files, Console.SILENT);
        return next;
    }

    /**
     * Returns a copy in which the given documents are unreadable, because a later step failed on them. A document that
     * already has an unreadable-file problem keeps its result.
     *
     * @param causes the cause of each failure, by document
     */
    public CheckedProject withUnreadable(Map<Path, String> causes) {
        if (causes.isEmpty()) {
            return this;
        }
        CheckedProject next = new CheckedProject(project, inventory, pipeline, documents);
        causes.forEach((file, cause) -> next.documents.merge(
                file,
                pipeline.unreadable(file, cause),
                (checked, unreadable) ->
                        checked.problems().stream().anyMatch(problem -> problem.rule() == Rule.UNREADABLE_FILE)
                                ? checked
                                : unreadable));
        return next;
    }

    /**
     * Returns the links in a file whose spans match {@code spanFilter}, once for each document that reads the file. An
     * unreadable document contributes no links.
     */
    public List<ResolvedLink> linksIn(Path file, Function<Path, Source> files, Predicate<SourceSpan> spanFilter) {
        return documentsReading(Set.of(file)).stream()
                .flatMap(document -> pipeline
                        .resolveLinks(
                                document, files, span -> span.source().path().equals(file) && spanFilter.test(span))
                        .stream())
                .toList();
    }

    /** Returns the documents that are among the files, or that tried to include one of them. */
    private List<Path> documentsReading(Set<Path> files) {
        return documents.values().stream()
                .filter(document -> files.contains(document.path())
                        || !Collections.disjoint(files, document.includedFiles().requested()))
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

    public Optional<CheckedDocument> document(Path path) {
        return Optional.ofNullable(documents.get(path));
    }

    public MergedResults mergedResults() {
        return mergedResults.get();
    }

    public Report report(Baseline baseline) {
        return mergedResults().report(project, documents.size(), baseline);
    }

    /** Returns a function that decodes a file again if a document that includes it specifies its encoding. */
    public UnaryOperator<Source> includeDecoder() {
        Map<Path, Charset> encodings = encodings();
        return source ->
                encodings.containsKey(source.path()) ? source.withCharset(encodings.get(source.path())) : source;
    }

    /**
     * Returns a test for the baseline entries that this check covers, which means that it would have found their
     * problems if they still existed. Entries of deleted files are covered too.
     */
    public Predicate<Baseline.Entry> baselineScope() {
        Lazy<Set<Path>> checkedFiles = Lazy.of(() -> documents().stream()
                .flatMap(document -> Stream.concat(
                        Stream.of(document.path()), document.includedFiles().includedLines().keySet().stream()))
                .collect(Collectors.toSet()));
        return entry -> {
            Path file = PathText.resolve(project.settings().project(), entry.file());
            boolean needsTarget = entry.rule().equals(Rule.UNSUPPORTED_BY_TARGET.id())
                    && project.settings().get(Setting.TARGET).isEmpty();
            return !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    || (checkedFiles.get().contains(file) && !needsTarget);
        };
    }

    private void check(List<Path> paths, Function<Path, Source> files, Console console) {

        AtomicInteger done = new AtomicInteger();
        ParallelFileMapper.map(paths, path -> {
                    CheckedDocument document = pipeline.check(path, files);
                    console.progress(done.incrementAndGet(), paths.size());
                    return document;
                })
                .forEach(document -> documents.put(document.path(), document));
        // An included file that is also a document was read before the encoding from its includer was known, so it is
        // checked again.
        Function<Path, Source> decoded = files.andThen(includeDecoder());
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

    private MergedResults mergeResults() {
        return MergedResults.of(allResults(), project.index(), project.settings()::excludes);
    }

    /** Returns the results of the documents, and one for each folder, configuration or manifest that is unreadable. */
    public List<CheckedDocument> allResults() {
        List<CheckedDocument> all = new ArrayList<>(documents());
        inventory.unreadable().forEach((folder, cause) -> all.add(pipeline.unreadable(folder, cause)));
        // Manifests are discovered in the whole build, but each module reports only its own.
        Map<Path, String> manifests = project.index().unreadableManifests();
        inventory.files().stream()
                .map(FolderWalk.FoundFile::file)
                .filter(manifests::containsKey)
                .forEach(manifest -> all.add(pipeline.unreadable(manifest, requireNonNull(manifests.get(manifest)))));
        return all;
    }
}
