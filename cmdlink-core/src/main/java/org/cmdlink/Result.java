package org.cmdlink;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** What a run found. The lists are sorted by place. Only cmdlink implements this. */
public interface Result {
    /** How many documents were checked. */
    int files();

    /** Every command link, whatever is wrong with it. */
    List<? extends Link> links();

    /** The problems that count. */
    List<? extends Problem> problems();

    /** Whether a problem weighs enough to fail the run. */
    boolean failed();

    /** One line with the counts, such as {@code Checked 14 command links in 3 files: 2 errors.}. */
    String summary();

    /**
     * Writes a report.
     *
     * @param format one of those that {@link Settings#reports} takes
     * @throws CmdlinkException if there is no such format
     */
    void write(String format, Writer out) throws IOException;
}
