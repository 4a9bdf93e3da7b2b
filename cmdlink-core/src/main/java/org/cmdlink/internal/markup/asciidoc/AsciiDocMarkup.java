package org.cmdlink.internal.markup.asciidoc;

import org.cmdlink.internal.markup.Includes;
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
            Attributes attributes = Attributes.of(source, context.attributes());
            Includes includes = new Includes(context.neighbours(), scan);
            Anchors anchors = new Anchors();
            InlineReader inline = new InlineReader(context.interest(), scan, anchors);
            new BlockReader(new Document(attributes, includes, inline, anchors, scan, Cell.NONE), 0)
                    .readDocument(new Preprocessor(source, attributes, includes));
            scan.addAnchors(anchors::ids);
        }
        return scan;
    }
}
