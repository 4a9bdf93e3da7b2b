package org.cmdlink.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.Console;

/**
 * Prints cmdlink's messages and progress to the terminal. If {@code --format} reserves standard output for a report,
 * the messages go to standard error.
 */
final class TerminalConsole implements Console {
    private static final long PROGRESS_DELAY_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
    /**
     * Matches the parts to colour: the severity in {@code a.md:4:6: error: ...}, and the carets under a source line.
     */
    private static final Pattern EMPHASIZED = Pattern.compile("(?m)(?<=\\d: )(?:error|warning)(?=:)|(?<= )\\^++$");

    private final Terminal terminal;
    private final boolean isTextFormat;
    private final CommandLineOptions options;
    private long nextDraw = System.nanoTime() + PROGRESS_DELAY_NANOS;
    private boolean progressShown;

    TerminalConsole(Terminal terminal, CommandLineOptions options) {
        this.terminal = terminal;
        this.options = options;
        isTextFormat = options.format().equals(CommandLineOptions.TEXT);
    }

    @Override
    public synchronized void print(Level level, String message) {
        if (progressShown) {
            drawProgressLine("");
            progressShown = false;
        }
        if (isTextFormat) {
            String colour = level == Level.ERROR ? "\u001b[1;31m" : "\u001b[1;33m";
            boolean coloured = terminal.colour() && (level == Level.ERROR || level == Level.WARNING);
            terminal.out().println(coloured ? EMPHASIZED.matcher(message).replaceAll(colour + "$0\u001b[0m") : message);
        } else if (level != Level.BARE) {
            terminal.err().println(message);
        }
    }

    @Override
    public String commandFor(String goal) {
        return "cmdlink " + goal + options.projectArguments();
    }

    @Override
    public Optional<String> flagToShowAll() {
        return options.isOn(Flag.VERBOSE) ? Optional.empty() : Optional.of("--verbose");
    }

    @Override
    public synchronized void progress(int done, int total) {
        if (terminal.interactive() && System.nanoTime() - nextDraw >= 0) {
            drawProgressLine("Checking: " + done + " of " + total + " files");
            progressShown = true;
            nextDraw = System.nanoTime() + REDRAW_NANOS;
        }
    }

    private void drawProgressLine(String text) {
        terminal.out().print("\r\u001b[K" + text);
        terminal.out().flush();
    }
}
