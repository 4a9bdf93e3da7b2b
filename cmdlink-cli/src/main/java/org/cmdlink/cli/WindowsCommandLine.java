package org.cmdlink.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits the command line that {@code cmdlink.cmd} passes in an environment variable. The script can't pass it as
 * arguments, because {@code java.exe} would expand the glob in {@code --excludes sub/**}, and would lose each character
 * that the system's code page lacks.
 *
 * <p>Mirrors "Parsing C command-line arguments" in Microsoft's C language reference.
 */
final class WindowsCommandLine {
    static final String VARIABLE = "CMDLINK_COMMAND_LINE";

    private WindowsCommandLine() {}

    /** Returns the arguments of a command line, such as {@code verify} and {@code my docs} for {@code verify "my docs"}. */
    static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (isSeparator(line.charAt(at))) {
                at++;
            } else {
                StringBuilder argument = new StringBuilder();
                at = readArgument(line, at, argument);
                arguments.add(argument.toString());
            }
        }
        return arguments;
    }

    /** Reads one argument, and returns the index after it. */
    private static int readArgument(String line, int start, StringBuilder argument) {
        boolean quoted = false;
        int backslashes = 0;
        int at = start;
        for (; at < line.length() && (quoted || !isSeparator(line.charAt(at))); at++) {
            char c = line.charAt(at);
            if (c != '"') {
                argument.append(c);
                backslashes = c == '\\' ? backslashes + 1 : 0;
                continue;
            }
            // Before a quote, each pair of backslashes stands for one, and an odd one escapes the quote.
            argument.setLength(argument.length() - (backslashes + 1) / 2);
            if (backslashes % 2 == 1) {
                argument.append('"');
            } else if (quoted && line.startsWith("\"", at + 1)) {
                argument.append('"');
                at++;
            } else {
                quoted = !quoted;
            }
            backslashes = 0;
        }
        return at;
    }

    private static boolean isSeparator(char c) {
        return c == ' ' || c == '\t';
    }
}
