package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.text.Edit;

/**
 * The combined results of all documents. A file that other documents include counts once, under its own name.
 *
 * @param problems the problems that no suppression comment hides
 * @param edits the edits that rewrite the links, by file
 * @param skippedLinks the number of links whose command is only known at run time
 */
public record MergedResults(
        List<ReportedLink> links, List<ReportedProblem> problems, Map<Path, Set<Edit>> edits, int skippedLinks) {

    /**
     * Merges the documents' results, without those in excluded files. The links and problems are sorted by position.
     */
    public static MergedResults of(
            Collection<CheckedDocument> documents, CommandIndex index, Predicate<Path> excluded) {
        return new ResultMerger(index, excluded).merge(documents);
    }

    /** Returns a report without the problems in the baseline. {@code files} is the number of checked documents. */
    public Report report(Project project, int files, Baseline baseline) {
        List<ReportedProblem> newProblems = baseline.compare(problems).newProblems();
        Path folder = project.settings().project();
        return new Report(
                files,
                links,
                skippedLinks,
                newProblems,
                problems.size() - newProblems.size(),
                project.settings().get(Setting.FAIL_ON).orElse(null),
                folder,
                GitRepository.findWorkTree(folder).orElse(project.root()));
    }
}
