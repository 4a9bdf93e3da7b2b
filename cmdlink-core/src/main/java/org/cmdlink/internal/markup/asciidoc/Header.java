package org.cmdlink.internal.markup.asciidoc;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a document's header: its title, and the credits and attribute entries under that. */
final class Header {
    private Header() {}

    /** Reads from a document's start to the end of its header, and no further. */
    static void readAlone(Lines lines, Document document) {
        Metadata.read(lines, document);
        AsciiDocLine first = lines.peek(0);
        if (first != null) {
            read(first, lines, document);
        }
    }

    /** Takes the header if this line, which is the next, starts one. */
    static boolean read(AsciiDocLine first, Lines lines, Document document) {
        DocumentAttributes attributes = document.attributes();
        boolean marked = first.text().startsWith("= ") || first.text().startsWith("# ");
        AsciiDocLine second = AsciiDocBlockSyntax.closer(first) != null ? null : lines.peek(1);
        AsciiDocLine underline = !marked
                        && second != null
                        && second.text().startsWith("=")
                        && AsciiDocBlockSyntax.isUnderlined(first, second)
                ? second
                : null;
        if ((!marked && underline == null) || attributes.number("leveloffset") != 0) {
            readAuthorEntries(attributes, Map.of());
            return false;
        }
        AsciiDocLine title = marked ? lines.next().from(2) : lines.next();
        attributes.assume(
                Map.of("doctitle", attributes.expand(title.text().strip()).text()));
        if (underline != null) {
            lines.next();
            attributes.set("compat-mode", "");
        }
        readCredits(lines, document);
        if (underline == null) {
            document.prose(title);
        } else {
            document.underlined(title, underline, ":compat-mode:");
        }
        return true;
    }

    /** The author's and the revision's line get no macros. */
    private static void readCredits(Lines lines, Document document) {
        DocumentAttributes attributes = document.attributes();
        Map<String, String> authors =
                nextCredit(lines, document).map(AuthorAttributes::ofAuthorLine).orElse(Map.of());
        attributes.assume(authors);
        nextCredit(lines, document).map(AuthorAttributes::ofRevisionLine).ifPresent(attributes::assume);
        skipEntries(lines, document);
        // Asciidoctor looks for the body before it turns to the entries that name authors.
        lines.takeWhile(AsciiDocLine::isBlank);
        readAuthorEntries(attributes, authors);
    }

    private static Optional<String> nextCredit(Lines lines, Document document) {
        return skipEntries(lines, document)
                ? Optional.of(document.attributes().expand(lines.next().text()).text())
                : Optional.empty();
    }

    /** Gives whether the header goes on after them. */
    private static boolean skipEntries(Lines lines, Document document) {
        AsciiDocLine line = lines.peek(0);
        while (line != null && Metadata.takeEntryOrComment(line, lines, document)) {
            line = lines.peek(0);
        }
        return line != null && !line.isBlank();
    }

    private static void readAuthorEntries(DocumentAttributes attributes, Map<String, String> implied) {
        Stream.of("author", "authors")
                .filter(name -> attributes.isSet(name) && !attributes.text(name).equals(implied.get(name)))
                .findFirst()
                .ifPresent(name -> AuthorAttributes.ofEntry(attributes.text(name), name.equals("authors"))
                        .forEach(attributes::set));
        attributes.assume(Map.of("authorcount", "0"));
    }
}
