package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * The escaping rules that apply to AsciiDoc text inside table cells or a macro's brackets. In an ordinary table cell,
 * for example, {@code |} is written as {@code \|}. Escapes are removed before the text is read, and are added to any
 * text that is written there.
 *
 * @param separator the text that would end the cell or the macro
 * @param outer the enclosing context, or null if this is the outermost
 */
record EscapeContext(
        String separator, Escaping escaping, @Nullable EscapeContext outer) {
    /** The context of text outside any table. */
    static final EscapeContext NONE = new EscapeContext("", Escaping.NOT_NEEDED, null);

    /** The context between a macro's brackets, where a closing bracket is written as {@code \]}. */
    static final EscapeContext MACRO = new EscapeContext("]", Escaping.BACKSLASH, null);

    enum Escaping {
        NOT_NEEDED,
        /** The separator is escaped with a backslash. */
        BACKSLASH,
        /** The text is in a quoted CSV cell, where a double quote is doubled. */
        QUOTED_CSV,
        /** The text is in an unquoted CSV cell, which can hold neither the separator nor a double quote. */
        BARE_CSV
    }

    /** Joins lines of one source with line feeds, and removes the escapes. The list must not be empty. */
    MappedText joinAndUnescape(List<AsciiDocLine> lines) {
        MappedText.Builder text = MappedText.builder(lines.get(0).source());
        AsciiDocLine previous = null;
        for (AsciiDocLine line : lines) {
            if (previous != null) {
                text.appendReplacement("\n", previous.end(), Math.max(previous.end(), line.start()));
            }
            text.appendSource(line.start(), line.end());
            previous = line;
        }
        return unescape(text.build());
    }

    /**
     * Escapes text for all the table cells around it.
     *
     * @throws UnwritableException if the text would need an escape in an unquoted CSV cell
     */
    String escape(String text) throws UnwritableException {
        if (escaping == Escaping.BARE_CSV && (text.contains(separator) || text.contains("\""))) {
            throw new UnwritableException("the link needs a '" + separator + "'; put its CSV cell in double quotes");
        }
        String escaped = escaping == Escaping.BARE_CSV ? text : text.replace(special(), escapedSpecial());
        return outer == null ? text : outer.escape(escaped);
    }

    private MappedText unescape(MappedText raw) {
        return unescapeInnermost(outer == null ? raw : outer.unescape(raw));
    }

    /** Removes the escapes of this context, but not those of the enclosing ones. */
    MappedText unescapeInnermost(MappedText text) {
        if (escaping == Escaping.NOT_NEEDED
                || escaping == Escaping.BARE_CSV
                || !text.text().contains(escapedSpecial())) {
            return text;
        }
        MappedText.Builder plain = MappedText.builder(text.source());
        int copied = 0;
        for (int at; (at = text.text().indexOf(escapedSpecial(), copied)) >= 0; ) {
            plain.append(text, copied, at);
            copied = at + escapedSpecial().length();
            plain.appendReplacement(special(), text.sourceStart(at), text.sourceEnd(copied));
        }
        return plain.append(text, copied, text.text().length()).build();
    }

    private String special() {
        return escaping == Escaping.QUOTED_CSV ? "\"" : separator;
    }

    private String escapedSpecial() {
        return escaping == Escaping.QUOTED_CSV ? "\"\"" : "\\" + separator;
    }
}
