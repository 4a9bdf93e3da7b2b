package org.cmdlink;

/** Something that stands at a place in a file. Only cmdlink implements this. */
public interface Located {
    /** The path from the project folder, with {@code /} between its parts. */
    String file();

    /** The line, from 1. */
    int line();

    /** The column, from 1, in UTF-16 units. */
    int column();
}
