package org.cmdlink.cli;

import java.io.PrintWriter;
import java.util.Map;

/**
 * The output streams of the command-line tool, and what they can display.
 *
 * @param interactive whether standard output is a terminal that can redraw a progress line
 * @param colour whether output may have ANSI colours
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, boolean colour) {
    static Terminal of(PrintWriter out, PrintWriter err, boolean isTerminal, Map<String, String> environment) {
        boolean interactive = isTerminal && !"dumb".equals(environment.get("TERM"));
        return new Terminal(
                out,
                err,
                interactive,
                interactive && environment.getOrDefault("NO_COLOR", "").isEmpty());
    }
}
