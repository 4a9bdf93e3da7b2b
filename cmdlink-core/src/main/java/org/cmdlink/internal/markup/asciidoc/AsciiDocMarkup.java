package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.Source;

/** Finds the links in AsciiDoc files, taking attributes, conditionals, includes and substitutions into account. */
public final class AsciiDocMarkup implements Markup {
    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".adoc") || fileName.endsWith(".asciidoc") || fileName.endsWith(".asc");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String text = source.text();
        if (text.contains("include::")
                || ForwardSearch.contains(text, ScanResult.COMMENT_PREFIX)
                || AsciiDocPrefilter.mayHoldLinks(text, context.linkFilter())) {
            DocumentContext document = DocumentContext.of(source, context, scan);
            document.read(new PreprocessingLineReader(List.of(OpenFile.of(source)), document));
        }
        return scan;
    }
}
