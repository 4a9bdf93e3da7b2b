package org.cmdlink.internal.markup.asciidoc;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.Neighbours;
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
            new BlockReader(document, 0)
                    .readDocument(new Preprocessor(source, document.attributes(), document.includes()));
            scan.addAnchors(document.anchors()::ids);
        }
        return scan;
    }

    /** Looks attributes up as they are at the end of a document's header, which a converter has not read in time. */
    public static Function<String, Optional<String>> header(
            Source source, Neighbours neighbours, Map<String, String> attributes) {
        Document document = Document.of(source, new ReadContext(Interest.NONE, neighbours, attributes), new Scan());
        Header.readAlone(new Preprocessor(source, document.attributes(), document.includes()), document);
        return name -> Optional.ofNullable(document.attributes().get(name)).map(Scope.Value::text);
    }
}
