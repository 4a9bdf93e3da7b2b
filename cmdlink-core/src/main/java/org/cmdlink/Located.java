package org.cmdlink;

/** A link or a problem that has a position in a file. Only cmdlink implements this interface. */
public interface Located {
    /**
     * Returns the file's path relative to the project folder, such as {@code docs/tour.md}. The separator is {@code /}
     * on every platform.
     */
    String file();

    /** Returns the line number, starting at 1. */
    int line();

    /** Returns the column number, starting at 1 and counted in UTF-16 code units. */
    int column();
}
