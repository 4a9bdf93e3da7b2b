package org.cmdlink;

/** Where a run speaks to its user. A message may have several lines, and has no line end after the last. */
public interface Console {
    /** A console that shows nothing. */
    Console SILENT = (level, message) -> {};

    /** How urgent a message is. */
    enum Level {
        INFO,
        WARNING,
        ERROR
    }

    /** Shows a message. */
    void print(Level level, String message);

    /** Hears, from any thread, that another document has been checked. */
    default void progress(int done, int total) {}
}
