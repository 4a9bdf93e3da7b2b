package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Source;

/** Reads AsciiDoc, with its attributes, conditionals, includes and substitutions. */
public final class AsciiDocMarkup implements Markup {
    @Override
    public boolean reads(String fileName) {
        return fileName.endsWith(".adoc") || fileName.endsWith(".asciidoc") || fileName.endsWith(".asc");
    }

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        String text = source.text();
        if (text.contains("include::") || text.contains(Scan.DIRECTIVE) || Triggers.in(text, context.interest())) {
            Document document = Document.of(source, context, scan);
            document.read(new Preprocessor(List.of(OpenFile.of(source)), document));
        }
        return scan;
    }
}
