package org.cmdlink.internal.report.output;

import java.io.IOException;
import java.io.Writer;

/** A form of report. */
public interface ReportFormat {
    /** Its name in the setting {@code reports}. */
    String name();

    /** The name of its file in the report folder. */
    String fileName();

    /** Whether it only has an effect once it is printed. */
    default boolean isForStandardOutput() {
        return false;
    }

    void write(Report report, Writer out) throws IOException;
}
