package org.cmdlink.internal.markup.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Changes the address in a start tag, and leaves the rest of the tag as it is.
 *
 * @param address the value of the attribute that holds the address, without its quotes
 * @param classValue the same of the {@code class} attribute, if there is one
 * @param classes the classes that the element has
 */
public record AttributeReplacer(
        SourceSpan address, @Nullable SourceSpan classValue, String classes) implements LinkReplacer {
    @Override
    public List<Edit> replace(OutputLink anchor) {
        List<Edit> edits = new ArrayList<>();
        String added = anchor.dataAttributes();
        String cssClass = anchor.cssClass();
        if (cssClass != null && classValue == null) {
            added = OutputLink.attribute("class", cssClass) + added;
        } else if (cssClass != null
                && classValue != null
                && !classes.isEmpty()
                && !Arrays.asList(classes.split("\\s+")).contains(cssClass)) {
            edits.add(set(classValue, classes + " " + cssClass, ""));
        }
        edits.add(set(address, anchor.href(), added));
        return edits;
    }

    private static Edit set(SourceSpan value, String text, String furtherAttributes) {
        char quote = value.source().text().charAt(value.start() - 1);
        return quote == '"' || quote == '\''
                ? new Edit(value.start(), value.end() + 1, HtmlText.attribute(text) + quote + furtherAttributes)
                : value.replaceWith('"' + HtmlText.attribute(text) + '"' + furtherAttributes);
    }
}
