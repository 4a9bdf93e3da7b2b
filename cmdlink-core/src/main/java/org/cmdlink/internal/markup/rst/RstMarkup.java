package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Reads reStructuredText. */
public final class RstMarkup implements Markup {
    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".rst") || fileName.endsWith(".rest") || fileName.endsWith(".rst.txt");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String text = source.text();
        if (text.contains("include::") || text.contains(":file:") || RstPrefilter.in(text, context.linkFilter())) {
            document(source, context, scan).read(IncludeLoader.allLines(source));
        }
        return scan;
    }

    /**
     * Reads lines of reStructuredText that stand in another kind of file. Takes at least one.
     *
     * @param escape makes an edit fit for that file
     */
    public static void readEmbedded(
            List<SourceSpan> lines, ReadContext context, ScanResult scan, LinkReplacer.Step<Edit> escape) {
        Document document = document(lines.get(0).source(), context, scan);
        List<RstLine> own = lines.stream()
                .map(line -> new RstLine(line.start(), line.text(), 0).from(0))
                .toList();
        document.readEmbedded(() -> new RstBlockReader(document, WidthConstraint.FREE, 0).read(own, 0), escape);
    }

    private static Document document(Source source, ReadContext context, ScanResult scan) {
        RstElementIds anchors = new RstElementIds();
        scan.addElementIds(anchors::ids);
        return new Document(
                context.linkFilter(),
                scan,
                new IncludeLoader(context.includeResolver(), scan),
                anchors,
                new Appendix(source),
                List.of(source.path()));
    }
}
