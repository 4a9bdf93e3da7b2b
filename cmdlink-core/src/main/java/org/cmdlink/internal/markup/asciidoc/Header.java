package org.cmdlink.internal.markup.asciidoc;

/** Reads a document's header: its title, and the credits and attribute entries under that. */
final class Header {
    private Header() {}

    /** Reads from a document's start to the end of its header, and no further. */
    static void readAlone(Lines lines, Document document) {
        Metadata.read(lines, document);
        Line first = lines.peek(0);
        if (first != null) {
            read(first, lines, document);
        }
    }

    /** Takes the header if this line, which is the next, starts one. */
    static boolean read(Line first, Lines lines, Document document) {
        boolean marked = first.text().startsWith("= ") || first.text().startsWith("# ");
        Line underline = marked || BlockSyntax.closer(first) != null ? null : lines.peek(1);
        if (!marked
                && !(underline != null
                        && underline.text().startsWith("=")
                        && BlockSyntax.isUnderlined(first, underline))) {
            return false;
        }
        lines.next();
        if (!marked) {
            lines.next();
            document.attributes().set("compat-mode", "");
        }
        // The author's and the revision's line get no macros.
        int credits = 0;
        for (Line line = lines.peek(0); line != null && !line.isBlank(); line = lines.peek(0)) {
            if (!Metadata.takeEntryOrComment(line, lines, document)) {
                if (++credits > 2) {
                    break;
                }
                lines.next();
            }
        }
        document.prose(marked ? first.from(2) : first);
        return true;
    }
}
