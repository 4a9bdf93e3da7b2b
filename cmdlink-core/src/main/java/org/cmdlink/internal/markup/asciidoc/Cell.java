package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * The table cells that some text stands in, innermost first. Their escapes come off before the text is read, and go on
 * again around whatever is written there.
 */
record Cell(String separator, Escaping escaping, @Nullable Cell outer) {
    static final Cell NONE = new Cell("", Escaping.NOT_NEEDED, null);

    /** Between a macro's brackets, a bracket is escaped just as a separator is in a cell. */
    static final Cell MACRO = new Cell("]", Escaping.BACKSLASH, null);

    enum Escaping {
        NOT_NEEDED,
        BACKSLASH,
        QUOTED_CSV,
        BARE_CSV
    }

    /** The text of lines of one source, joined by line feeds. */
    MappedText mappedText(List<AsciiDocLine> lines) {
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

    String escape(String text) throws UnwritableException {
        if (escaping == Escaping.BARE_CSV && (text.contains(separator) || text.contains("\""))) {
            throw new UnwritableException("the link needs a '" + separator + "'; put its CSV cell in double quotes");
        }
        String escaped = escaping == Escaping.BARE_CSV ? text : text.replace(special(), escapedSpecial());
        return outer == null ? text : outer.escape(escaped);
    }

    private MappedText unescape(MappedText typed) {
        return unescapeOwn(outer == null ? typed : outer.unescape(typed));
    }

    /** Takes off the escapes of this cell alone. */
    MappedText unescapeOwn(MappedText text) {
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
