package org.cmdlink;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The links and problems that a run of cmdlink found. Only cmdlink implements this interface. */
public interface Result {
    /** Returns the number of documents that were checked. */
    int files();

    /** Returns every link that names a command, whether it is valid or broken, sorted by file and position. */
    List<? extends Link> links();

    /**
     * Returns the errors and warnings, sorted by file and position. Problems that are in the baseline, hidden by a
     * suppression comment, or of a rule that is turned off are not included.
     */
    List<? extends Problem> problems();

    /** Returns whether any problem is severe enough to fail the run, according to {@link Settings#failOn}. */
    boolean failed();

    /** Returns a one-line summary, such as {@code Checked 14 command links in 3 files: 2 errors.} */
    String summary();

    /**
     * Writes this result as a report.
     *
     * @param format {@code json}, {@code sarif}, {@code junit}, {@code html}, {@code github} or {@code text}
     * @param out the destination, which is flushed but not closed
     * @throws CmdlinkException if the format is unknown
     * @throws IOException if writing fails
     */
    void write(String format, Writer out) throws IOException;
}
