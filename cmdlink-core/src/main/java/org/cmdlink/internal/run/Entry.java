package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.report.Finding;
import org.cmdlink.internal.report.FoundLink;
import org.cmdlink.internal.report.Place;
import org.cmdlink.internal.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * What came of one link, or of one file that can't be read. It keeps nothing of the file's text but snippets.
 *
 * @param link null where no command could be made out
 * @param edits what the target makes of it
 */
public record Entry(Path file, Place place, @Nullable FoundLink link, List<Finding> problems, List<Edit> edits) {
    public Entry withProblems(List<Finding> others) {
        return new Entry(file, place, link, others, edits);
    }

    Entry withEdits(List<Edit> others) {
        return new Entry(file, place, link, problems, others);
    }
}
