package org.cmdlink.cli;

import java.io.PrintWriter;
import java.util.Map;

/**
 * Where the command prints.
 *
 * @param interactive whether a person is watching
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
