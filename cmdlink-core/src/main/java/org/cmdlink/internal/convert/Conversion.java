package org.cmdlink.internal.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.pipeline.CheckedDocument;
import org.cmdlink.internal.pipeline.CheckedProject;
import org.cmdlink.internal.pipeline.DocumentPipeline;
import org.cmdlink.internal.pipeline.Entry;
import org.cmdlink.internal.pipeline.Merge;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.Report;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * One document, checked, with the edits that rewrite it.
 *
 * @param edits by the source that they change; each inclusion of a file is a source of its own
 * @param untouched the links that stay as they are, since they are broken or right already
 */
public record Conversion(Report report, Scan scan, Map<Source, Set<Edit>> edits, List<Occurrence> untouched) {
    /** Never fails for a bad document, which is a problem like any other. */
    public static Conversion of(
            Project project, Rewriter rewriter, Source source, Function<DocumentPipeline, Scan> read) {
        DocumentPipeline check = new DocumentPipeline(project, rewriter);
        Scan scan;
        CheckedDocument outcome;
        try {
            scan = read.apply(check);
            outcome = check.outcome(source, scan);
        } catch (UnreadableException e) {
            scan = new Scan();
            outcome = check.unreadable(source.path(), e.getMessage());
        }
        Map<Source, Set<Edit>> edits = new HashMap<>();
        List<Occurrence> untouched = new ArrayList<>();
        for (int i = 0; i < scan.occurrences().size(); i++) {
            Occurrence occurrence = scan.occurrences().get(i);
            List<Edit> own = outcome.entries().get(i).entry().edits();
            if (own.isEmpty()) {
                untouched.add(occurrence);
            } else {
                edits.computeIfAbsent(occurrence.span().source(), unused -> new LinkedHashSet<>())
                        .addAll(own);
            }
        }
        List<Entry> entries = Merge.of(List.of(outcome.withoutEdits()), project.index(), file -> false);
        return new Conversion(CheckedProject.report(project, 1, entries, project.baseline()), scan, edits, untouched);
    }

    /** For Markdown that goes straight into flexmark. */
    public static Conversion ofMarkdown(Project project, Source source) {
        return of(
                project,
                project.rewriter(),
                source,
                check -> check.read(MarkdownMarkup.FOR_HTML, source, file -> Optional.empty(), Map.of()));
    }

    public Set<Edit> editsOf(Source source) {
        return edits.getOrDefault(source, Set.of());
    }
}
