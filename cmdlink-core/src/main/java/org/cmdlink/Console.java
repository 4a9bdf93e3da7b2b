package org.cmdlink;

import java.util.Optional;

/** Where a run speaks to its user. A message may have several lines, and has no line end after the last. */
public interface Console {
    /** A console that shows nothing. */
    Console SILENT = (level, message) -> {};

    /** How urgent a message is. */
    enum Level {
        INFO,
        WARNING,
        ERROR,
        /** For a program that reads standard output, such as a CI server. It must be printed just as it is. */
        BARE
    }

    /** Shows a message. */
    void print(Level level, String message);

    /** What the user types to run a goal, such as {@code fix}, on the same project. */
    default String commandFor(String goal) {
        return "cmdlink " + goal;
    }

    /**
     * What the user adds to a call to see every problem in full, such as {@code --verbose}. Until then, warnings are
     * folded. Empty if this console is to show all already.
     */
    default Optional<String> flagToShowAll() {
        return Optional.empty();
    }

    /** Hears, from any thread, that another document has been checked. */
    default void progress(int done, int total) {}
}
