package org.cmdlink.internal.run.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.DocumentPipeline;
import org.cmdlink.internal.run.MergedResults;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;

/**
 * Checks one document while Asciidoctor or flexmark converts it, and holds the problems that were found and the edits
 * that rewrite its links. The caller applies the edits.
 *
 * @param edits the edits, by the source that they change; each inclusion of a file is a separate source
 * @param untouched the links that are not rewritten, because they are broken or already in the right form
 */
public record Conversion(MergedResults mergedResults, Map<Source, Set<Edit>> edits, List<LinkOccurrence> untouched) {
    /** Checks a document. An unreadable document is reported as a problem, and does not cause an exception. */
    public static Conversion of(
            Project project,
            LinkRewriter rewriter,
            Source source,
            Markup markup,
            IncludeResolver includes,
            Map<String, String> attributes) {
        DocumentPipeline.Outcome outcome =
                new DocumentPipeline(project, project.noSites(), rewriter).check(source, markup, includes, attributes);
        Map<Source, Set<Edit>> edits = new HashMap<>();
        List<LinkOccurrence> untouched = new ArrayList<>();
        for (CheckedLink link : outcome.links()) {
            if (link.edits().isEmpty()) {
                untouched.add(link.occurrence());
            } else {
                edits.computeIfAbsent(link.occurrence().span().source(), unused -> new LinkedHashSet<>())
                        .addAll(link.edits());
            }
        }
        if (outcome.document().dependsOnCatalog()) {
            OutdatedExport.requireNoneIn(project.index());
        }
        List<CheckedDocument> documents = List.of(outcome.document().withoutEdits());
        return new Conversion(
                MergedResults.of(documents, project.index(), project.settings()::excludes), edits, untouched);
    }

    /** Checks a document without resolving any include. */
    public static Conversion of(Project project, LinkRewriter rewriter, Source source, Markup markup) {
        return of(project, rewriter, source, markup, file -> Optional.empty(), Map.of());
    }

    public Set<Edit> editsOf(Source source) {
        return edits.getOrDefault(source, Set.of());
    }
}
