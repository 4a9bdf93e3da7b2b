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
 * What came of reading one document, with all that it includes. It keeps nothing of their text, so that a large
 * project's fit in memory.
 *
 * @param dormant whether it has links that are plain text only because no command is declared
 */
public record CheckedDocument(
        Path path,
        List<Rewritten> links,
        List<ReportedProblem> problems,
        List<Suppression> suppressions,
        IncludedFiles includedFiles,
        boolean dormant) {
    /** A link, and what the target makes of it. */
    public record Rewritten(ReportedLink link, List<Edit> edits) {}

    /** Whether another document's reading of some of this one's lines stands in for what this one found at a place. */
    boolean isCovered(FilePosition place, BitSet lines) {
        if (place.path().equals(path)) {
            return lines.get(place.line());
        }
        BitSet includes = includedFiles.includedAt().get(place.path());
        return includes != null && includes.stream().allMatch(lines::get);
    }

    static CheckedDocument withoutLinks(Path path, List<ReportedProblem> problems) {
        return new CheckedDocument(path, List.of(), problems, List.of(), IncludedFiles.NONE, false);
    }
}
