package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ProblemFactory;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Suppression;
import org.cmdlink.internal.report.SuppressionFilter;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.text.Edit;

/**
 * What came of all documents. A file that others include counts once, under its own name.
 *
 * @param problems those that no comment hides
 * @param edits by the file that they change
 */
public record MergedResults(List<ReportedLink> links, List<ReportedProblem> problems, Map<Path, Set<Edit>> edits) {
    private static final Mistake TWO_READINGS = Mistake.of(
                    Rule.UNSUPPORTED_BY_TARGET,
                    "this link reads differently in the places that include it, so one copy of its file can't serve them all")
            .withAdvice("move the link into the including documents, or convert AsciiDoc with cmdlink's extension");

    /** The lists are sorted by place. */
    public static MergedResults of(
            Collection<CheckedDocument> documents, CommandIndex index, Predicate<Path> excluded) {
        ProblemFactory reporter = new ProblemFactory(index);
        Map<FilePosition, CheckedDocument.Rewritten> links = new TreeMap<>();
        Set<ReportedProblem> problems =
                new TreeSet<>(Comparator.comparing(ReportedProblem::position).thenComparing(ReportedProblem::rule));
        Map<Path, BitSet> covered = covered(documents);
        for (CheckedDocument document : documents) {
            BitSet lines = covered.getOrDefault(document.path(), new BitSet());
            Predicate<FilePosition> counts = place -> !document.isCovered(place, lines) && !excluded.test(place.path());
            document.problems().stream()
                    .filter(problem -> problem.part() == null
                            ? !excluded.test(problem.position().path())
                            : counts.test(problem.position()))
                    .forEach(problems::add);
            for (CheckedDocument.Rewritten next : document.links()) {
                FilePosition place = next.link().position();
                if (counts.test(place)) {
                    // Two readings of one link have the problems of both, but it can be rewritten in only one way.
                    List<Edit> edits = links.merge(
                                    place,
                                    next,
                                    (first, second) -> first.edits().isEmpty()
                                                    && !second.edits().isEmpty()
                                            ? second
                                            : first)
                            .edits();
                    if (!next.edits().isEmpty() && !next.edits().equals(edits)) {
                        reporter.at(place, TWO_READINGS).ifPresent(problems::add);
                    }
                }
            }
        }
        Map<Path, Set<Edit>> edits = edits(
                links.values(),
                place -> reporter.at(place, EditOverlapGuard.MISTAKE).ifPresent(problems::add));
        List<Suppression> comments = documents.stream()
                .flatMap(document -> document.suppressions().stream())
                .filter(comment -> !excluded.test(comment.position().path()))
                .toList();
        return new MergedResults(
                links.values().stream().map(CheckedDocument.Rewritten::link).toList(),
                SuppressionFilter.apply(problems, comments),
                edits);
    }

    public Report report(Project project, int files, Baseline baseline) {
        List<ReportedProblem> fresh = baseline.compare(problems).fresh();
        Path folder = project.settings().project();
        return new Report(
                files,
                links,
                fresh,
                problems.size() - fresh.size(),
                project.settings().get(Setting.FAIL_ON).orElse(null),
                folder,
                GitRepository.around(folder).orElse(project.root()));
    }

    /** The lines of each file for which another document's reading counts. Of two that include each other, the first one's does. */
    private static Map<Path, BitSet> covered(Collection<CheckedDocument> documents) {
        Map<Path, Set<Path>> includes = new HashMap<>();
        documents.forEach(document -> includes.putIfAbsent(
                document.path(), document.includedFiles().included().keySet()));
        Map<Path, BitSet> covered = new HashMap<>();
        for (CheckedDocument includer : documents) {
            includer.includedFiles().included().forEach((file, lines) -> {
                if (!includes.getOrDefault(file, Set.of()).contains(includer.path())
                        || includer.path().compareTo(file) < 0) {
                    covered.computeIfAbsent(file, unused -> new BitSet()).or(lines);
                }
            });
        }
        return covered;
    }

    private static Map<Path, Set<Edit>> edits(
            Collection<CheckedDocument.Rewritten> links, Consumer<FilePosition> overlapping) {
        Map<Path, EditOverlapGuard> overlaps = new HashMap<>();
        Map<Path, Set<Edit>> edits = new TreeMap<>();
        links.stream().filter(link -> !link.edits().isEmpty()).forEach(link -> {
            FilePosition place = link.link().position();
            if (overlaps.computeIfAbsent(place.path(), unused -> new EditOverlapGuard())
                    .tryAdd(link.edits())) {
                edits.computeIfAbsent(place.path(), unused -> new LinkedHashSet<>())
                        .addAll(link.edits());
            } else {
                overlapping.accept(place);
            }
        });
        return edits;
    }
}
