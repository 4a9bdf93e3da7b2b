package org.cmdlink.internal.markup.rst;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes the markers that start a reStructuredText block. A method that returns an int returns the index after the
 * marker, or -1 if the line doesn't start with one. Mirrors {@code Body.patterns} in docutils 0.19.
 */
final class RstBlockSyntax {
    private static final String ORDINAL = "(?:\\d++|[a-zA-Z#]|[ivxlcdm]++|[IVXLCDM]++)";
    private static final String ARGUMENT = "(?:[a-zA-Z][\\w-]*+|<[^<>]++>)";

    /** Matches one command-line option: {@code -a}, {@code -o FILE}, {@code --output=<file>} or {@code /V}. */
    private static final String OPTION =
            "(?:[-+][a-zA-Z0-9](?: ?" + ARGUMENT + ")?|(?:--|/)[a-zA-Z0-9][\\w-]*+(?:[ =]" + ARGUMENT + ")?)";

    /** Matches the marker of an enumerated list item: {@code 1.}, {@code a)}, {@code (iv)} or {@code #.}. */
    private static final Pattern ENUMERATOR = Pattern.compile("(?:\\(" + ORDINAL + "\\)|" + ORDINAL + "[.)])(?=\\s|$)");

    /** Matches the marker of an option list item, such as {@code -o FILE, --output=FILE}. */
    private static final Pattern OPTIONS = Pattern.compile(OPTION + "(?:, " + OPTION + "){0,20}(?=  |\\t|$)");

    private static final Pattern GRID_BORDER = Pattern.compile("\\+-[-+]+-\\+");
    private static final Pattern SIMPLE_BORDER = Pattern.compile("=++ ++=[= ]*+");

    private RstBlockSyntax() {}

    /** Returns whether the line starts with the marker, followed by whitespace or the end of the line. */
    static boolean startsWithMarker(RstLine line, String marker) {
        String text = line.text();
        return text.startsWith(marker) && (text.length() == marker.length() || text.charAt(marker.length()) <= ' ');
    }

    static int bulletEnd(RstLine line) {
        return "-+*•‣⁃".indexOf(line.text().charAt(0)) >= 0
                        && startsWithMarker(line, line.text().substring(0, 1))
                ? 1
                : -1;
    }

    static int enumeratorEnd(RstLine line) {
        return matchEnd(ENUMERATOR, line);
    }

    static int optionsEnd(RstLine line) {
        return "-+/".indexOf(line.text().charAt(0)) >= 0 ? matchEnd(OPTIONS, line) : -1;
    }

    /**
     * Returns the index after a field marker such as {@code :name:}, or -1. A role, as in {@code :name:`text`}, is not
     * a field.
     */
    static int fieldMarkerEnd(RstLine line) {
        String text = line.text();
        if (!text.startsWith(":") || text.startsWith("::") || text.startsWith(": ")) {
            return -1;
        }
        for (int at = 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
            if (text.charAt(at) == ':' && (next <= ' ' || next == '`')) {
                return next == '`' || text.charAt(at - 1) == ' ' ? -1 : at + 1;
            }
        }
        return -1;
    }

    static boolean isGridBorder(RstLine line) {
        return line.text().startsWith("+-") && GRID_BORDER.matcher(line.text()).matches();
    }

    static boolean isSimpleBorder(RstLine line) {
        return line.text().startsWith("=") && SIMPLE_BORDER.matcher(line.text()).matches();
    }

    /** Returns whether the line repeats one punctuation character, as an underline, overline or transition does. */
    static boolean isRule(RstLine line) {
        return startsWithPunctuation(line)
                && line.text().chars().allMatch(c -> c == line.text().charAt(0));
    }

    static boolean startsWithPunctuation(RstLine line) {
        char first = line.isBlank() ? ' ' : line.text().charAt(0);
        return first > ' ' && first < 0x7F && !Character.isLetterOrDigit(first);
    }

    /** Returns whether the line ends with an unescaped {@code ::}. */
    static boolean introducesLiteralBlock(RstLine line) {
        String text = line.text();
        int backslashes = 0;
        while (text.startsWith("\\", text.length() - 3 - backslashes)) {
            backslashes++;
        }
        return text.endsWith("::") && backslashes % 2 == 0;
    }

    private static int matchEnd(Pattern marker, RstLine line) {
        Matcher matcher = marker.matcher(line.text());
        return matcher.lookingAt() ? matcher.end() : -1;
    }
}
