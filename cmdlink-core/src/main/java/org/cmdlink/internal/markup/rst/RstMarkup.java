package org.cmdlink.internal.markup.rst;

import java.util.List;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Finds command links in reStructuredText files and the files that they include, as docutils 0.19 parses them. */
public final class RstMarkup implements Markup {
    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".rst") || fileName.endsWith(".rest") || fileName.endsWith(".rst.txt");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scanResult = new ScanResult();
        String text = source.text();
        if (text.contains("include::")
                || text.contains(":file:")
                || RstPrefilter.mayHoldLinks(text, context.linkFilter())) {
            createDocument(source, context, scanResult).read(IncludeLoader.allLines(source));
        }
        return scanResult;
    }

    /**
     * Reads reStructuredText that is embedded in another kind of file, such as a Python string or a MyST block.
     *
     * @param lines the embedded lines, at least one
     * @param escape escapes an edit as the enclosing file requires
     */
    public static void readEmbedded(
            List<SourceSpan> lines, ReadContext context, ScanResult scanResult, LinkReplacer.Step<Edit> escape) {
        RstDocument document = createDocument(lines.get(0).source(), context, scanResult);
        List<RstLine> rstLines = lines.stream()
                .map(line -> new RstLine(line.start(), line.text(), 0).sliceFrom(0))
                .toList();
        document.readEmbedded(() -> new RstBlockReader(document, WidthConstraint.FREE, 0).read(rstLines, 0), escape);
    }

    /** Reads one paragraph that another format holds, such as a translation. */
    public static void readParagraph(MappedText paragraph, ReadContext context, ScanResult scanResult) {
        RstDocument document = createDocument(paragraph.source(), context, scanResult);
        document.readEmbedded(new RstInlineReader(document, paragraph, WidthConstraint.FREE, true)::read, edit -> edit);
    }

    /** Returns false if a text certainly has no link and no near miss. This is much faster than parsing it. */
    public static boolean mayHoldLinks(String text, LinkFilter linkFilter) {
        return RstPrefilter.mayHoldLinks(text, linkFilter);
    }

    private static RstDocument createDocument(Source source, ReadContext context, ScanResult scanResult) {
        RstElementIds elementIds = new RstElementIds();
        scanResult.addElementIds(elementIds::ids);
        return new RstDocument(
                context.linkFilter(),
                scanResult,
                new IncludeLoader(context.includeResolver(), scanResult),
                elementIds,
                new AppendedDefinitions(source),
                List.of(source.path()));
    }
}
