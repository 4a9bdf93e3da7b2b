package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Set;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;

/**
 * What the block readers of one document, or of one table cell that holds a document, work with.
 *
 * @param cell the table cells around it
 */
record Document(
        DocumentAttributes attributes,
        IncludeLoader includes,
        AsciiDocInlineReader inline,
        AsciiDocElementIds anchors,
        ScanResult scan,
        Cell cell) {
    static Document of(Source source, ReadContext context, ScanResult scan) {
        AsciiDocElementIds anchors = new AsciiDocElementIds();
        return new Document(
                DocumentAttributes.of(source, context.attributes()),
                new IncludeLoader(context.includeResolver(), scan),
                new AsciiDocInlineReader(context.linkFilter(), scan, anchors),
                anchors,
                scan,
                Cell.NONE);
    }

    void read(Lines lines) {
        new AsciiDocBlockReader(this, 0).readDocument(lines);
        scan.addElementIds(anchors::ids);
    }

    Document inCell(Cell inner) {
        return new Document(attributes, includes, inline, anchors, scan, inner);
    }

    Document nested() {
        return new Document(attributes.nested(), includes, inline, anchors, scan, cell);
    }

    /** Reads the inline text of a block. Lines from different files are read apart. */
    void text(List<AsciiDocLine> lines, Set<Sub> subs, boolean prose) {
        if (!Sub.mayYieldLinks(subs)) {
            return;
        }
        int start = 0;
        for (int i = 1; i <= lines.size(); i++) {
            if (i == lines.size() || lines.get(i).source() != lines.get(start).source()) {
                inline.read(new Text(cell.mappedText(lines.subList(start, i)), subs, attributes, cell, prose));
                start = i;
            }
        }
    }

    void prose(AsciiDocLine line) {
        text(List.of(line), Sub.NORMAL, true);
    }

    /** A title that has to be as long as its underline. Once a link in it changes, it gets marks before it instead. */
    void underlined(AsciiDocLine title, AsciiDocLine underline, String inPlaceOfUnderline) {

        List<Edit> marking = List.of(
                Edit.insert(
                        title.start(),
                        "=".repeat("=-~^+".indexOf(underline.text().charAt(0)) + 1) + " "),
                underline.span().replaceWith(inPlaceOfUnderline));
        scan.adapting(
                () -> prose(title),
                occurrence -> occurrence.span().source() == underline.source()
                                && occurrence.span().line() == title.span().line()
                        ? occurrence.withFixedWidth().withExtraEdits(marking)
                        : occurrence);
    }

    void comment(AsciiDocLine line) {
        scan.addComment(line.span(), line.text().substring(2));
    }
}
