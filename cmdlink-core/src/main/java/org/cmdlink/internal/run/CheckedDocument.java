package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Suppression;
import org.cmdlink.internal.text.Edit;

/**
 * The result of checking one document and the files that it includes. It does not keep their text, so that the results
 * of a large project fit in memory.
 *
 * @param hasDormantLinks whether the document has links that count as plain text only because no command is declared
 * @param skippedLinks the number of links whose command is only known at run time
 */
public record CheckedDocument(
        Path path,
        List<LinkWithEdits> links,
        List<ReportedProblem> problems,
        List<Suppression> suppressions,
        IncludedFiles includedFiles,
        boolean hasDormantLinks,
        int skippedLinks) {
    /** A link, and the edits that rewrite it for the target. There are no edits if the link stays as it is. */
    public record LinkWithEdits(ReportedLink link, List<Edit> edits) {}

    /**
     * Returns whether this document's result at a position is superseded, because another document includes that
     * position through this one.
     *
     * @param linesIncludedElsewhere the lines of this document that other documents include
     */
    boolean isSuperseded(FilePosition position, BitSet linesIncludedElsewhere) {
        if (position.path().equals(path)) {
            return linesIncludedElsewhere.get(position.line());
        }
        BitSet directiveLines = includedFiles.includedAt().get(position.path());
        return directiveLines != null && directiveLines.stream().allMatch(linesIncludedElsewhere::get);
    }

    /** Returns whether the document has command links, or text that would be one if more commands were declared. */
    public boolean dependsOnCatalog() {
        return !links.isEmpty() || !problems.isEmpty() || hasDormantLinks;
    }

    /** Returns a copy for a converter, which applies the edits itself and may rewrite each inclusion of a file differently. */
    public CheckedDocument withoutEdits() {
        List<LinkWithEdits> bare = links.stream()
                .map(link -> new LinkWithEdits(link.link(), List.of()))
                .toList();
        return new CheckedDocument(path, bare, problems, suppressions, includedFiles, hasDormantLinks, skippedLinks);
    }

    static CheckedDocument withoutLinks(Path path, List<ReportedProblem> problems) {
        return new CheckedDocument(path, List.of(), problems, List.of(), IncludedFiles.NONE, false, 0);
    }
}
