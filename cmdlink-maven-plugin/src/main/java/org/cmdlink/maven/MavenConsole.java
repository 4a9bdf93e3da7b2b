package org.cmdlink.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.cmdlink.Console;

/**
 * Prints cmdlink's messages to Maven's log. Each line is logged separately, so that all lines get the log's prefix and
 * the carets stay aligned with the source line above them.
 *
 * @param stdout the stream for {@code BARE} messages, which must not have the prefix
 */
record MavenConsole(Log log, PrintStream stdout) implements Console {
    /**
     * Returns a console for the running version of Maven. Maven 4 redirects {@code System.out} to its log, whose prefix
     * would hide annotations from a CI server, so there the console opens the real standard output.
     */
    static MavenConsole of(Log log, MavenSession session) {
        boolean redirected = !session.getSystemProperties()
                .getProperty("maven.version", "3.")
                .startsWith("3.");
        return new MavenConsole(
                log, redirected ? new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8) : System.out);
    }

    @Override
    public void print(Level level, String message) {
        message.lines()
                .forEach(
                        switch (level) {
                            case INFO -> log::info;
                            case WARNING -> log::warn;
                            case ERROR -> log::error;
                            case BARE -> stdout::println;
                        });
    }

    @Override
    public Optional<String> flagToShowAll() {
        return log.isDebugEnabled() ? Optional.empty() : Optional.of("-X");
    }

    @Override
    public String commandFor(String goal) {
        return "mvn cmdlink:" + goal;
    }
}
