package org.cmdlink.internal.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * What came of one link, or of one file that can't be read. It keeps nothing of the file's text but snippets.
 *
 * @param link null where no command could be made out
 * @param edits what the target makes of it
 */
public record Entry(
        Path file, Place place, @Nullable ReportedLink link, List<ReportedProblem> problems, List<Edit> edits) {
    public Entry withProblems(List<ReportedProblem> others) {
        return new Entry(file, place, link, others, edits);
    }

    Entry withEdits(List<Edit> others) {
        return new Entry(file, place, link, problems, others);
    }
}
