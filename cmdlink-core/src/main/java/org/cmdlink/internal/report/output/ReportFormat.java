package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;

/** A file format that a {@link Report} can be written in, such as JSON or SARIF. */
public interface ReportFormat {
    /** Returns the name that selects this format in the setting {@code reports}. */
    String name();

    /** Returns the name of the file to write in the report folder. */
    String fileName();

    /** Returns whether the report only takes effect when it is printed, as GitHub's workflow commands do. */
    default boolean isForStandardOutput() {
        return false;
    }

    void write(Report report, Writer out) throws IOException;
}
