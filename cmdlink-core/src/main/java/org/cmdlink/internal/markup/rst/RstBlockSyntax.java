package org.cmdlink.internal.markup.rst;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognizes the marks that start a block. A method that gives an int gives the index after the mark, or -1. */
final class RstBlockSyntax {
    private static final String ORDINAL = "(?:\\d++|[a-zA-Z#]|[ivxlcdm]++|[IVXLCDM]++)";
    private static final String ARGUMENT = "(?:[a-zA-Z][\\w-]*+|<[^<>]++>)";
    private static final String OPTION =
            "(?:[-+][a-zA-Z0-9](?: ?" + ARGUMENT + ")?|(?:--|/)[a-zA-Z0-9][\\w-]*+(?:[ =]" + ARGUMENT + ")?)";

    private static final Pattern ENUMERATOR = Pattern.compile("(?:\\(" + ORDINAL + "\\)|" + ORDINAL + "[.)])(?=\\s|$)");
    private static final Pattern OPTIONS = Pattern.compile(OPTION + "(?:, " + OPTION + "){0,20}(?=  |\\t|$)");
    private static final Pattern GRID_BORDER = Pattern.compile("\\+-[-+]+-\\+");
    private static final Pattern SIMPLE_BORDER = Pattern.compile("=++ ++=[= ]*+");

    private RstBlockSyntax() {}

    /** Whether the line starts with a mark that stands alone or before white space. */
    static boolean has(RstLine line, String mark) {
        String text = line.text();
        return text.startsWith(mark) && (text.length() == mark.length() || text.charAt(mark.length()) <= ' ');
    }

    static int bullet(RstLine line) {
        return "-+*•‣⁃".indexOf(line.text().charAt(0)) >= 0
                        && has(line, line.text().substring(0, 1))
                ? 1
                : -1;
    }

    static int enumerator(RstLine line) {
        return end(ENUMERATOR, line);
    }

    static int options(RstLine line) {
        return "-+/".indexOf(line.text().charAt(0)) >= 0 ? end(OPTIONS, line) : -1;
    }

    /** The {@code :name:} of a field. One that a backquote follows is a role. */
    static int field(RstLine line) {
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

    /** One punctuation character, repeated: an underline, an overline or a transition. */
    static boolean isRule(RstLine line) {
        return startsWithPunctuation(line)
                && line.text().chars().allMatch(c -> c == line.text().charAt(0));
    }

    static boolean startsWithPunctuation(RstLine line) {
        char first = line.isBlank() ? ' ' : line.text().charAt(0);
        return first > ' ' && first < 0x7F && !Character.isLetterOrDigit(first);
    }

    static boolean announcesLiteral(RstLine line) {
        String text = line.text();
        int backslashes = 0;
        while (text.startsWith("\\", text.length() - 3 - backslashes)) {
            backslashes++;
        }
        return text.endsWith("::") && backslashes % 2 == 0;
    }

    private static int end(Pattern mark, RstLine line) {
        Matcher matcher = mark.matcher(line.text());
        return matcher.lookingAt() ? matcher.end() : -1;
    }
}
