package org.cmdlink.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.Rule;
import org.cmdlink.internal.files.FolderWalk;
import org.cmdlink.internal.files.Repository;
import org.cmdlink.internal.inventory.Inventory;
import org.cmdlink.internal.lazy.Lazy;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.Report;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A check of a whole project.
 *
 * @param entries sorted by place
 */
public record CheckedProject(
        Project project, Inventory inventory, List<CheckedDocument> outcomes, List<Entry> entries) {
    /** Checks the files as they are saved. */
    public static CheckedProject of(Project project, @Nullable Rewriter rewriter, Console console) {
        return of(project, Inventory.of(project), rewriter, project.reader()::read, console);
    }

    /** Checks the files as a function gives them. */
    public static CheckedProject of(
            Project project,
            Inventory inventory,
            @Nullable Rewriter rewriter,
            Function<Path, Source> files,
            Console console) {
        List<Path> documents = inventory.documents();
        DocumentPipeline check = new DocumentPipeline(project, rewriter);
        AtomicInteger done = new AtomicInteger();
        List<CheckedDocument> outcomes = new ArrayList<>(Parallel.map(documents, document -> {
            CheckedDocument outcome = check.check(document, files);
            console.progress(done.incrementAndGet(), documents.size());
            return outcome;
        }));
        // A file that is a document too was read without knowing what its includer says of it.
        Map<Path, Charset> encodings = encodings(outcomes);
        outcomes.replaceAll(outcome -> !encodings.containsKey(outcome.document())
                ? outcome
                : check.check(outcome.document(), file -> inEncoding(files.apply(file), encodings)));
        inventory.unreadable().forEach((folder, cause) -> outcomes.add(check.unreadable(folder, cause)));
        // Manifests are discovered in the whole build, but each module reports only its own.
        Map<Path, String> manifests = project.index().unreadable();
        inventory.files().stream()
                .map(FolderWalk.Found::file)
                .filter(manifests::containsKey)
                .forEach(manifest -> outcomes.add(check.unreadable(manifest, requireNonNull(manifests.get(manifest)))));
        return new CheckedProject(
                project, inventory, outcomes, Merge.of(outcomes, project.index(), inventory::excludes));
    }

    /** Decodes a file as this check did. */
    public UnaryOperator<Source> decoding() {
        Map<Path, Charset> encodings = encodings(outcomes);
        return source -> inEncoding(source, encodings);
    }

    public List<ReportedProblem> problems() {
        return problems(entries);
    }

    public Report report(Baseline baseline) {
        return report(project, inventory.documents().size(), entries, baseline);
    }

    public static Report report(Project project, int files, List<Entry> entries, Baseline baseline) {
        List<ReportedProblem> all = problems(entries);
        List<ReportedProblem> fresh = baseline.compare(all).fresh();
        Path folder = project.options().project();
        return new Report(
                files,
                entries.stream().map(Entry::link).filter(Objects::nonNull).toList(),
                fresh,
                all.size() - fresh.size(),
                project.options().failOn(),
                folder,
                Repository.around(folder).orElse(project.root()));
    }

    /** Tells the known problems that this check would have found, if they were still there. */
    public Predicate<Baseline.Known> scope() {
        Lazy<Set<Path>> read = Lazy.of(() -> outcomes.stream()
                .flatMap(outcome -> Stream.concat(Stream.of(outcome.document()), outcome.included().keySet().stream()))
                .collect(Collectors.toSet()));
        return known -> {
            Path file =
                    PathText.resolve(project.options().project(), known.file().replace("\0", ""));
            boolean needsTarget = known.rule().equals(Rule.UNSUPPORTED_BY_TARGET.id())
                    && project.options().target() == null;
            return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || (read.get().contains(file) && !needsTarget);
        };
    }

    private static Map<Path, Charset> encodings(List<CheckedDocument> outcomes) {
        Map<Path, Charset> encodings = new HashMap<>();
        outcomes.forEach(outcome -> encodings.putAll(outcome.encodings()));
        return encodings;
    }

    private static Source inEncoding(Source source, Map<Path, Charset> encodings) {
        Charset named = encodings.get(source.path());
        return named == null ? source : source.in(named);
    }

    private static List<ReportedProblem> problems(List<Entry> entries) {
        return entries.stream().flatMap(entry -> entry.problems().stream()).toList();
    }
}
