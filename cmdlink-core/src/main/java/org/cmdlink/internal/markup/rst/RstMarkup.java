package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.markup.Includes;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** Reads reStructuredText. */
public final class RstMarkup implements Markup {
    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".rst") || fileName.endsWith(".rest") || fileName.endsWith(".rst.txt");
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        String text = source.text();
        if (text.contains("include::") || text.contains(":file:") || Triggers.in(text, context.interest())) {
            document(source, context, scan).read(Includes.allLines(source));
        }
        return scan;
    }

    /**
     * Reads lines of reStructuredText that stand in another kind of file. Takes at least one.
     *
     * @param escape makes an edit fit for that file
     */
    public static void readEmbedded(List<Span> lines, ReadContext context, Scan scan, Slot.Step<Edit> escape) {
        Document document = document(lines.get(0).source(), context, scan);
        List<Line> own = lines.stream()
                .map(line -> new Line(line.start(), line.text(), 0).from(0))
                .toList();
        document.readEmbedded(() -> new BlockReader(document, Room.FREE, 0).read(own, 0), escape);
    }

    private static Document document(Source source, ReadContext context, Scan scan) {
        Anchors anchors = new Anchors();
        scan.addAnchors(anchors::ids);
        return new Document(
                context.interest(),
                scan,
                new Includes(context.neighbours(), scan),
                anchors,
                new Appendix(source),
                List.of(source.path()));
    }
}
