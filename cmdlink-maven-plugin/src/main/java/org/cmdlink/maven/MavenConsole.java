package org.cmdlink.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.cmdlink.Console;

/** Speaks through Maven's log, a line at a time, so that each has the log's prefix and the marks line up. */
record MavenConsole(Log log, PrintStream bare) implements Console {
    /** Maven 4 sends {@code System.out} to its log, whose prefix would keep a CI server from seeing a line. */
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
                            case BARE -> bare::println;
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
