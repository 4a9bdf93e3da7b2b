package org.cmdlink.internal.markup.asciidoc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the kinds of line apart that start or end a block. */
final class AsciiDocBlockSyntax {
    private static final Pattern DELIMITER =
            Pattern.compile("--|-{4,}+|\\.{4,}+|={4,}+|\\*{4,}+|_{4,}+|\\+{4,}+|/{4,}+|[|,:!]={3,}+");
    private static final Pattern ATTRIBUTE_LINE = Pattern.compile(
            "\\[(?:|[\\w.#%{,\"'].*|\\[(?:|[\\p{Alpha}_:][\\w:.-]*+(?:,.+)?)])]", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern LIST_MARK = Pattern.compile(
            "(?:[ \\t]*+(?:-|\\*++|\\.++|•|\\d++\\.|[a-zA-Z]\\.|[IVXivx]++\\))|<(?:\\d++|\\.)>)[ \\t]++");
    private static final Pattern TERM_MARK = Pattern.compile("(?<!:)(?::{2,4}+|;;)(?:$|[ \\t]++)");
    private static final Pattern HEADING_MARK = Pattern.compile("(?:={1,6}+|#{1,6}+)[ \\t]++");
    private static final Pattern BREAK = Pattern.compile("'{3,}+|<{3,}+| {0,3}([-*_])( *+)\\1\\2\\1");

    /** A list item's first line. Only a description list's has a term. */
    record Item(@Nullable AsciiDocLine term, AsciiDocLine text) {}

    private AsciiDocBlockSyntax() {}

    /** The line that closes the block which this one opens, or null if it opens none. */
    static @Nullable String closer(AsciiDocLine line) {
        String text = line.text();
        if (text.startsWith("```")) {
            return text.startsWith("````") ? null : "```";
        }
        return !text.isEmpty()
                        && !Character.isLetter(text.charAt(0))
                        && DELIMITER.matcher(text).matches()
                ? text
                : null;
    }

    static boolean isAttributeLine(AsciiDocLine line) {
        return line.text().startsWith("[")
                && line.text().endsWith("]")
                && ATTRIBUTE_LINE.matcher(line.text()).matches();
    }

    static boolean isBreak(AsciiDocLine line) {
        return BREAK.matcher(line.text()).matches();
    }

    static boolean endsParagraph(AsciiDocLine line) {
        return endsVerbatimParagraph(line) || closer(line) != null || isAttributeLine(line);
    }

    static boolean endsVerbatimParagraph(AsciiDocLine line) {
        return line.isBlank() || line.text().equals("+");
    }

    static @Nullable Item item(AsciiDocLine line) {
        Matcher mark = LIST_MARK.matcher(line.text());
        if (mark.lookingAt()) {
            return new Item(null, line.from(mark.end()));
        }
        if (line.isComment() || !(line.text().contains("::") || line.text().contains(";;"))) {
            return null;
        }
        AsciiDocLine stripped = line.stripped();
        Matcher term = TERM_MARK.matcher(stripped.text());
        return term.find(1) ? new Item(stripped.part(0, term.start()), stripped.from(term.end())) : null;
    }

    /** The title of a line such as {@code == Title}. */
    static @Nullable AsciiDocLine heading(AsciiDocLine line) {
        Matcher mark = HEADING_MARK.matcher(line.text());
        return mark.lookingAt() ? line.from(mark.end()) : null;
    }

    static boolean isUnderlined(AsciiDocLine title, @Nullable AsciiDocLine underline) {
        if (underline == null
                || underline.isBlank()
                || "=-~^+".indexOf(underline.text().charAt(0)) < 0) {
            return false;
        }
        String text = title.text();
        return Math.abs(text.codePointCount(0, text.length()) - underline.text().length()) < 2
                && underline.text().chars().distinct().count() == 1
                && !text.startsWith(".")
                && text.codePoints().anyMatch(Character::isLetterOrDigit);
    }
}
