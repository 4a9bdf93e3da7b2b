package org.cmdlink.maven;

import org.apache.maven.plugin.logging.Log;
import org.cmdlink.Console;

/** Speaks through Maven's log, a line at a time, so that each has the log's prefix and the marks line up. */
record MavenConsole(Log log) implements Console {
    @Override
    public void print(Level level, String message) {
        message.lines()
                .forEach(
                        switch (level) {
                            case INFO -> log::info;
                            case WARNING -> log::warn;
                            case ERROR -> log::error;
                            case BARE -> System.out::println;
                        });
    }

    @Override
    public String commandFor(String goal) {
        return "mvn cmdlink:" + goal;
    }
}
