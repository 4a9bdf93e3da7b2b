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
 * Rewrites a link in an HTML or XML start tag. It replaces the URL, adds the new link's class and data attributes, and
 * leaves the rest of the tag unchanged.
 *
 * @param urlValue the span of the URL attribute's value, without its quotes
 * @param classValue the span of the {@code class} attribute's value, or null if the tag has no such attribute
 * @param classes the element's current classes, separated by whitespace
 */
public record AttributeReplacer(
        SourceSpan urlValue, @Nullable SourceSpan classValue, String classes) implements LinkReplacer {
    @Override
    public List<Edit> replace(OutputLink link) {
        List<Edit> edits = new ArrayList<>();
        String extraAttributes = link.dataAttributes();
        String cssClass = link.cssClass();
        if (cssClass != null && classValue == null) {
            extraAttributes = OutputLink.formatAttribute("class", cssClass) + extraAttributes;
        } else if (cssClass != null
                && classValue != null
                && !classes.isEmpty()
                && !Arrays.asList(classes.split("\\s+")).contains(cssClass)) {
            edits.add(replaceValue(classValue, classes + " " + cssClass, ""));
        }
        edits.add(replaceValue(urlValue, link.href(), extraAttributes));
        return edits;
    }

    /**
     * Returns the edit that replaces an attribute's value, quotes it if it was unquoted, and appends more attributes.
     */
    private static Edit replaceValue(SourceSpan value, String text, String extraAttributes) {
        char quote = value.source().text().charAt(value.start() - 1);
        return quote == '"' || quote == '\''
                ? new Edit(value.start(), value.end() + 1, HtmlText.escapeAttribute(text) + quote + extraAttributes)
                : value.replaceWith('"' + HtmlText.escapeAttribute(text) + '"' + extraAttributes);
    }
}
