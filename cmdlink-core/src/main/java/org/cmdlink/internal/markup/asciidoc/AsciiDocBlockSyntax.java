package org.cmdlink.internal.markup.asciidoc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the AsciiDoc lines that start or end a block: delimiters, attribute lines, list items and headings.
 *
 * <p>Mirrors {@code is_delimited_block?}, {@code atx_section_title?} and {@code setext_section_title?} of
 * {@code Asciidoctor::Parser}, and the patterns {@code BlockAttributeLineRx} and {@code AnyListRx}, in Asciidoctor
 * 2.0.26.
 */
final class AsciiDocBlockSyntax {
    /** Matches a block delimiter, such as {@code ----}, {@code --} or {@code |===}. */
    private static final Pattern DELIMITER =
            Pattern.compile("--|-{4,}+|\\.{4,}+|={4,}+|\\*{4,}+|_{4,}+|\\+{4,}+|/{4,}+|[|,:!]={3,}+");

    /** Matches a block's attribute list or anchor, such as {@code [source,java]} or {@code [[id]]}. */
    private static final Pattern ATTRIBUTE_LINE = Pattern.compile(
            "\\[(?:|[\\w.#%{,\"'].*|\\[(?:|[\\p{Alpha}_:][\\w:.-]*+(?:,.+)?)])]", Pattern.UNICODE_CHARACTER_CLASS);

    /** Matches the marker of a list item or a callout, such as {@code **}, {@code 1.}, {@code iv)} or {@code <1>}. */
    private static final Pattern LIST_MARKER = Pattern.compile(
            "(?:[ \\t]*+(?:-|\\*++|\\.++|•|\\d++\\.|[a-zA-Z]\\.|[IVXivx]++\\))|<(?:\\d++|\\.)>)[ \\t]++");

    /** Matches the delimiter after a term of a description list, such as the {@code ::} in {@code CPU:: text}. */
    private static final Pattern TERM_DELIMITER = Pattern.compile("(?<!:)(?::{2,4}+|;;)(?:$|[ \\t]++)");

    private static final Pattern HEADING_MARKER = Pattern.compile("(?:={1,6}+|#{1,6}+)[ \\t]++");

    /** Matches a thematic break or a page break, such as {@code '''}, {@code - - -} or {@code <<<}. */
    private static final Pattern BREAK = Pattern.compile("'{3,}+|<{3,}+| {0,3}([-*_])( *+)\\1\\2\\1");

    /** The first line of a list item, without its marker. The term is null except in a description list. */
    record ListItem(@Nullable AsciiDocLine term, AsciiDocLine text) {}

    private AsciiDocBlockSyntax() {}

    /** Returns the delimiter that closes the block opened by this line, or null if the line opens no block. */
    static @Nullable String closingDelimiter(AsciiDocLine line) {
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
        return endsVerbatimParagraph(line) || closingDelimiter(line) != null || isAttributeLine(line);
    }

    static boolean endsVerbatimParagraph(AsciiDocLine line) {
        return line.isBlank() || line.text().equals("+");
    }

    /** Parses the first line of a list item. Returns null if the line starts no item. */
    static @Nullable ListItem parseListItem(AsciiDocLine line) {
        Matcher marker = LIST_MARKER.matcher(line.text());
        if (marker.lookingAt()) {
            return new ListItem(null, line.sliceFrom(marker.end()));
        }
        if (line.isComment() || !(line.text().contains("::") || line.text().contains(";;"))) {
            return null;
        }
        AsciiDocLine stripped = line.stripped();
        Matcher term = TERM_DELIMITER.matcher(stripped.text());
        return term.find(1) ? new ListItem(stripped.slice(0, term.start()), stripped.sliceFrom(term.end())) : null;
    }

    /** Returns the title in a line such as {@code == Title}, or null if the line is not such a heading. */
    static @Nullable AsciiDocLine headingTitle(AsciiDocLine line) {
        Matcher marker = HEADING_MARKER.matcher(line.text());
        return marker.lookingAt() ? line.sliceFrom(marker.end()) : null;
    }

    /** Returns whether two lines form a title and its underline. Their lengths may differ by one character. */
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
