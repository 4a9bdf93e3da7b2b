package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Set;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;

/**
 * Starts the reading of an AsciiDoc document, or of one that is nested in a table cell, and holds the state that its
 * block readers share. They call it to scan text and titles for links, and to record comments.
 *
 * @param escapes the escaping rules of the enclosing table cells
 */
record DocumentContext(
        DocumentAttributes attributes,
        IncludeLoader includes,
        AsciiDocInlineReader inlineReader,
        AsciiDocElementIds elementIds,
        ScanResult scan,
        EscapeContext escapes) {
    static DocumentContext of(Source source, ReadContext context, ScanResult scan) {
        AsciiDocElementIds elementIds = new AsciiDocElementIds();
        return new DocumentContext(
                DocumentAttributes.of(source, context.attributes()),
                new IncludeLoader(context.includeResolver(), scan),
                new AsciiDocInlineReader(context.linkFilter(), scan, elementIds),
                elementIds,
                scan,
                EscapeContext.NONE);
    }

    void read(LineReader lines) {
        new AsciiDocBlockReader(this, 0).readDocument(lines);
        scan.addElementIds(elementIds::ids);
    }

    DocumentContext inCell(EscapeContext inner) {
        return new DocumentContext(attributes, includes, inlineReader, elementIds, scan, inner);
    }

    /** Returns the context for the document in an {@code a|} cell, which has its own attribute scope. */
    DocumentContext nested() {
        return new DocumentContext(attributes.nested(), includes, inlineReader, elementIds, scan, escapes);
    }

    /** Reads the inline text of a block. Runs of lines that come from different files are read separately. */
    void readText(List<AsciiDocLine> lines, Set<Substitution> subs, boolean prose) {
        if (!Substitution.mayYieldLinks(subs) && !subs.contains(Substitution.ATTRIBUTES)) {
            return;
        }
        int start = 0;
        for (int i = 1; i <= lines.size(); i++) {
            if (i == lines.size() || lines.get(i).source() != lines.get(start).source()) {
                inlineReader.read(attributes.textCounters.apply(new InlineText(
                        escapes.joinAndUnescape(lines.subList(start, i)), subs, attributes, escapes, prose)));
                start = i;
            }
        }
    }

    void readProse(AsciiDocLine line) {
        readText(List.of(line), Substitution.NORMAL, true);
    }

    void readHeading(AsciiDocLine title) {
        inlineReader.read(attributes.headingCounters.apply(new InlineText(
                escapes.joinAndUnescape(List.of(title)), Substitution.NORMAL, attributes, escapes, true)));
    }

    /**
     * Reads a title that has an underline. The two must have about the same length, so rewriting a link in the title
     * also converts it to the form {@code == Title}, and replaces the underline with {@code underlineReplacement}.
     */
    void readUnderlinedTitle(AsciiDocLine title, AsciiDocLine underline, String underlineReplacement) {
        List<Edit> toOneLineTitle = List.of(
                Edit.insert(
                        title.start(),
                        "=".repeat("=-~^+".indexOf(underline.text().charAt(0)) + 1) + " "),
                underline.span().replaceWith(underlineReplacement));
        scan.mapOccurrencesAddedBy(
                () -> readHeading(title),
                occurrence -> occurrence.span().source() == underline.source()
                                && occurrence.span().line() == title.span().line()
                        ? occurrence.withFixedWidth().withExtraEdits(toOneLineTitle)
                        : occurrence);
    }

    void addComment(AsciiDocLine line) {
        scan.addComment(line.span(), line.text().substring(2));
    }
}
