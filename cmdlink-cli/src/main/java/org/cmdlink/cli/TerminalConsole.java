package org.cmdlink.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.Console;

/** Shows a run's messages. When standard output is for a report, they go to standard error. */
final class TerminalConsole implements Console {
    private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
    private static final Pattern EMPHASIZED = Pattern.compile("(?m)(?<=\\d: )(?:error|warning)(?=:)|(?<= )\\^++$");

    private final Terminal terminal;
    private final boolean outIsForText;
    private final CommandLineOptions flags;
    private long nextDraw = System.nanoTime() + QUIET_NANOS;
    private boolean progressShown;

    TerminalConsole(Terminal terminal, CommandLineOptions flags) {
        this.terminal = terminal;
        this.flags = flags;
        outIsForText = flags.format().equals(CommandLineOptions.TEXT);
    }

    @Override
    public synchronized void print(Level level, String message) {
        if (progressShown) {
            draw("");
            progressShown = false;
        }
        if (outIsForText) {
            String colour = level == Level.ERROR ? "\u001b[1;31m" : "\u001b[1;33m";
            boolean coloured = terminal.colour() && (level == Level.ERROR || level == Level.WARNING);
            terminal.out().println(coloured ? EMPHASIZED.matcher(message).replaceAll(colour + "$0\u001b[0m") : message);
        } else if (level != Level.BARE) {
            terminal.err().println(message);
        }
    }

    @Override
    public String commandFor(String goal) {
        return "cmdlink " + goal + flags.projectArguments();
    }

    @Override
    public Optional<String> flagToShowAll() {
        return flags.verbose() ? Optional.empty() : Optional.of("--verbose");
    }

    @Override
    public synchronized void progress(int done, int total) {
        if (terminal.interactive() && System.nanoTime() - nextDraw >= 0) {
            draw("Checking: " + done + " of " + total + " files");
            progressShown = true;
            nextDraw = System.nanoTime() + REDRAW_NANOS;
        }
    }

    private void draw(String text) {
        terminal.out().print("\r\u001b[K" + text);
        terminal.out().flush();
    }
}
