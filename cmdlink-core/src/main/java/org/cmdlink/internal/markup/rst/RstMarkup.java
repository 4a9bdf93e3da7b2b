package org.cmdlink.internal.markup.rst;

import java.util.BitSet;
import java.util.List;
import org.cmdlink.internal.markup.Includes;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Source;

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
        if (text.contains("include::") || Triggers.in(text, context.interest())) {
            BitSet all = new BitSet();
            all.set(1, source.lineCount() + 1);
            Includes includes = new Includes(context.neighbours(), scan);
            Anchors anchors = new Anchors();
            new Document(context.interest(), scan, includes, anchors, new Appendix(source), List.of(source.path()))
                    .read(all);
            scan.addAnchors(anchors::ids);
        }
        return scan;
    }
}
