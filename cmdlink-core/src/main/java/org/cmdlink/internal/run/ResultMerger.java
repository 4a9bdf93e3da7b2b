package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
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
import java.util.function.Predicate;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ProblemFactory;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Suppression;
import org.cmdlink.internal.report.SuppressionFilter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;

/**
 * Builds {@link MergedResults} from checked documents. A file can be read several times, by itself and through each
 * document that includes it, and this class makes each of its links and problems count once.
 */
final class ResultMerger {
    private static final Mistake CONFLICTING_EDITS = Mistake.of(
                    Rule.UNSUPPORTED_BY_TARGET,
                    "this link has different values in the documents that include it, so its file can't be rewritten for all of them")
            .withAdvice("move the link into the including documents, or convert AsciiDoc with cmdlink's extension");

    private final ProblemFactory problemFactory;
    private final Predicate<Path> excluded;
    private final Map<FilePosition, CheckedDocument.LinkWithEdits> links = new TreeMap<>();
    private final Set<ReportedProblem> problems =
            new TreeSet<>(Comparator.comparing(ReportedProblem::position).thenComparing(ReportedProblem::rule));
    private final List<Suppression> suppressions = new ArrayList<>();

    ResultMerger(CommandIndex index, Predicate<Path> excluded) {
        problemFactory = new ProblemFactory(index);
        this.excluded = excluded;
    }

    MergedResults merge(Collection<CheckedDocument> documents) {
        Map<Path, BitSet> includedLines = includedLines(documents);
        for (CheckedDocument document : documents) {
            add(document, includedLines.getOrDefault(document.path(), new BitSet()));
        }
        Map<Path, Set<Edit>> edits = collectEdits();
        return new MergedResults(
                links.values().stream().map(CheckedDocument.LinkWithEdits::link).toList(),
                SuppressionFilter.apply(problems, suppressions),
                edits,
                documents.stream().mapToInt(CheckedDocument::skippedLinks).sum());
    }

    /**
     * Adds a document's results. Skips those in lines that another document includes, since the includer's results
     * count instead.
     */
    private void add(CheckedDocument document, BitSet includedLines) {
        for (ReportedProblem problem : document.problems()) {
            boolean concernsWholeFile = problem.part() == null;
            if (!isExcluded(problem.position())
                    && (concernsWholeFile || !document.isSuperseded(problem.position(), includedLines))) {
                problems.add(problem);
            }
        }
        for (CheckedDocument.LinkWithEdits link : document.links()) {
            FilePosition position = link.link().position();
            if (!isExcluded(position) && !document.isSuperseded(position, includedLines)) {
                addLink(position, link);
            }
        }
        for (Suppression suppression : document.suppressions()) {
            if (!isExcluded(suppression.position())) {
                suppressions.add(suppression);
            }
        }
    }

    /**
     * Adds a link, which may have been read before. The first version with edits wins, and different edits are
     * reported, because a link can only be rewritten in one way.
     */
    private void addLink(FilePosition position, CheckedDocument.LinkWithEdits link) {
        CheckedDocument.LinkWithEdits earlier = links.putIfAbsent(position, link);
        if (earlier == null || link.edits().isEmpty()) {
            return;
        }
        if (earlier.edits().isEmpty()) {
            links.put(position, link);
        } else if (!earlier.edits().equals(link.edits())) {
            report(position, CONFLICTING_EDITS);
        }
    }

    /** Groups the links' edits by file, and reports each link whose edits overlap those of an earlier link. */
    private Map<Path, Set<Edit>> collectEdits() {
        Map<Path, EditOverlapGuard> guards = new HashMap<>();
        Map<Path, Set<Edit>> edits = new TreeMap<>(PathText.ORDER);
        links.forEach((position, link) -> {
            if (link.edits().isEmpty()) {
                return;
            }
            if (guards.computeIfAbsent(position.path(), unused -> new EditOverlapGuard())
                    .tryAdd(link.edits())) {
                edits.computeIfAbsent(position.path(), unused -> new LinkedHashSet<>())
                        .addAll(link.edits());
            } else {
                report(position, EditOverlapGuard.MISTAKE);
            }
        });
        return edits;
    }

    private void report(FilePosition position, Mistake mistake) {
        problemFactory.problemAt(position, mistake).ifPresent(problems::add);
    }

    private boolean isExcluded(FilePosition position) {
        return excluded.test(position.path());
    }

    /**
     * Returns the lines of each file that another document includes. If two include each other, the first by path wins.
     */
    private static Map<Path, BitSet> includedLines(Collection<CheckedDocument> documents) {
        Map<Path, Set<Path>> includes = new HashMap<>();
        for (CheckedDocument document : documents) {
            includes.putIfAbsent(
                    document.path(), document.includedFiles().includedLines().keySet());
        }
        Map<Path, BitSet> includedLines = new HashMap<>();
        for (CheckedDocument includer : documents) {
            includer.includedFiles().includedLines().forEach((file, lines) -> {
                boolean mutual = includes.getOrDefault(file, Set.of()).contains(includer.path());
                if (!mutual || PathText.ORDER.compare(includer.path(), file) < 0) {
                    includedLines.computeIfAbsent(file, unused -> new BitSet()).or(lines);
                }
            });
        }
        return includedLines;
    }
}
