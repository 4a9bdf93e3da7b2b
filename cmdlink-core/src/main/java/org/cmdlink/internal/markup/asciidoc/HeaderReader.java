package org.cmdlink.internal.markup.asciidoc;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the header of an AsciiDoc document: the title, the author and revision lines, and the attribute entries.
 *
 * <p>Mirrors {@code Asciidoctor::Parser.parse_document_header} in Asciidoctor 2.0.26.
 */
final class HeaderReader {
    private HeaderReader() {}

    /** Reads from the start of a document to the end of its header. */
    static void readHeaderOnly(LineReader lines, DocumentContext document) {
        BlockMetadata.read(lines, document);
        AsciiDocLine first = lines.peek(0);
        if (first != null) {
            tryRead(first, lines, document);
        }
    }

    /** Reads the header if {@code first}, the reader's next line, starts one. Returns whether it does. */
    static boolean tryRead(AsciiDocLine first, LineReader lines, DocumentContext document) {
        DocumentAttributes attributes = document.attributes();
        boolean hasTitleMarker = first.text().startsWith("= ") || first.text().startsWith("# ");
        AsciiDocLine second = AsciiDocBlockSyntax.closingDelimiter(first) != null ? null : lines.peek(1);
        AsciiDocLine underline = !hasTitleMarker
                        && second != null
                        && second.text().startsWith("=")
                        && AsciiDocBlockSyntax.isUnderlined(first, second)
                ? second
                : null;
        if ((!hasTitleMarker && underline == null) || attributes.number("leveloffset") != 0) {
            readAuthorEntries(attributes, Map.of());
            return false;
        }
        AsciiDocLine title = hasTitleMarker ? lines.next().sliceFrom(2) : lines.next();
        attributes.setIfAbsent(
                Map.of("doctitle", attributes.expand(title.text().strip()).text()));
        if (underline != null) {
            lines.next();
            attributes.set("compat-mode", "");
        }
        readAuthorAndRevision(lines, document);
        if (underline == null) {
            document.readHeading(title);
        } else {
            document.readUnderlinedTitle(title, underline, ":compat-mode:");
        }
        return true;
    }

    /** Reads the header below the title. Macros don't work in the author and revision lines, so these hold no links. */
    private static void readAuthorAndRevision(LineReader lines, DocumentContext document) {
        DocumentAttributes attributes = document.attributes();
        Map<String, String> authors = nextHeaderLine(lines, document)
                .map(AuthorAttributes::parseAuthorLine)
                .orElse(Map.of());
        attributes.setIfAbsent(authors);
        nextHeaderLine(lines, document).map(AuthorAttributes::parseRevisionLine).ifPresent(attributes::setIfAbsent);
        readEntries(lines, document);
        // Asciidoctor skips to the body before it processes the attribute entries that name authors.
        lines.takeWhile(AsciiDocLine::isBlank);
        readAuthorEntries(attributes, authors);
    }

    /** Returns the next header line that is not an entry or a comment, or an empty result at the end of the header. */
    private static Optional<String> nextHeaderLine(LineReader lines, DocumentContext document) {
        return readEntries(lines, document)
                ? Optional.of(document.attributes().expand(lines.next().text()).text())
                : Optional.empty();
    }

    /** Reads attribute entries and comments, and returns whether the header continues after them. */
    private static boolean readEntries(LineReader lines, DocumentContext document) {
        AsciiDocLine line = lines.peek(0);
        while (line != null && BlockMetadata.tryReadEntryOrComment(line, lines, document)) {
            line = lines.peek(0);
        }
        return line != null && !line.isBlank();
    }

    /**
     * Derives the author attributes from {@code author} or {@code authors}, if its value is not from the author line.
     */
    private static void readAuthorEntries(DocumentAttributes attributes, Map<String, String> implied) {
        Stream.of("author", "authors")
                .filter(name -> attributes.isSet(name) && !attributes.text(name).equals(implied.get(name)))
                .findFirst()
                .ifPresent(name -> AuthorAttributes.parseAuthorEntry(attributes.text(name), name.equals("authors"))
                        .forEach(attributes::set));
        attributes.setIfAbsent(Map.of("authorcount", "0"));
    }
}
