package org.cmdlink.internal.run.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.DocumentPipeline;
import org.cmdlink.internal.run.MergedResults;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * One document, checked, with the edits that rewrite it.
 *
 * @param edits by the source that they change; each inclusion of a file is a source of its own
 * @param untouched the links that stay as they are, since they are broken or right already
 */
public record Conversion(MergedResults mergedResults, Map<Source, Set<Edit>> edits, List<LinkOccurrence> untouched) {
    /** Never fails for a bad document, which is a problem like any other. */
    public static Conversion of(
            Project project, LinkRewriter rewriter, Source source, Function<DocumentPipeline, ScanResult> read) {
        DocumentPipeline pipeline = new DocumentPipeline(project, project.sites(List.of()), rewriter);
        Map<Source, Set<Edit>> edits = new HashMap<>();
        List<LinkOccurrence> untouched = new ArrayList<>();
        CheckedDocument document;
        try {
            ScanResult scan = UnreadableException.catchingExhaustion(() -> read.apply(pipeline));
            List<CheckedLink> links = UnreadableException.catchingExhaustion(() -> pipeline.links(source, scan));
            document = pipeline.summarize(source, scan, links);
            for (CheckedLink link : links) {
                if (link.edits().isEmpty()) {
                    untouched.add(link.occurrence());
                } else {
                    edits.computeIfAbsent(link.occurrence().span().source(), unused -> new LinkedHashSet<>())
                            .addAll(link.edits());
                }
            }
        } catch (UnreadableException e) {
            document = pipeline.unreadable(source.path(), e.getMessage());
        }
        return new Conversion(MergedResults.of(List.of(document), project.index(), file -> false), edits, untouched);
    }

    /** For text that includes nothing. */
    public static Conversion of(Project project, LinkRewriter rewriter, Source source, Markup markup) {
        return of(
                project,
                rewriter,
                source,
                pipeline -> markup.read(source, pipeline.context(file -> Optional.empty(), Map.of())));
    }

    public Set<Edit> editsOf(Source source) {
        return edits.getOrDefault(source, Set.of());
    }
}
