package org.cmdlink;

import java.util.Optional;

/**
 * Receives the messages that cmdlink has for its user, such as problems and the summary. Implement it to send them to a
 * log or a terminal, or use {@link #SILENT}.
 */
public interface Console {
    /** A console that discards every message. */
    Console SILENT = (level, message) -> {};

    /** The kind of a message, which corresponds to a log level. */
    enum Level {
        /** A status message, such as the summary of a run that passed. */
        INFO,
        /** A warning about a link or about the project's setup. */
        WARNING,
        /** An error in a document, or the summary of a run that failed. */
        ERROR,
        /**
         * Output for a program that reads standard output, such as annotations for GitHub Actions. It must be printed
         * unchanged, without a log prefix.
         */
        BARE
    }

    /** Prints a message. The message may have several lines, and does not end with a line break. */
    void print(Level level, String message);

    /**
     * Returns the command that the user types to run a goal on the same project, for use in hints. For the goal
     * {@code fix}, the default is {@code cmdlink fix}.
     */
    default String commandFor(String goal) {
        return "cmdlink " + goal;
    }

    /**
     * Returns the flag that the user can add to see every problem in full, such as {@code --verbose}. If there is such
     * a flag, cmdlink condenses repetitive warnings and mentions it. An empty result, which is the default, makes
     * cmdlink print every problem in full.
     */
    default Optional<String> flagToShowAll() {
        return Optional.empty();
    }

    /**
     * Reports that another document has been checked. It may be called from several threads at once. By default it does
     * nothing.
     *
     * @param done the number of documents checked so far
     * @param total the number of documents to check
     */
    default void progress(int done, int total) {}
}
