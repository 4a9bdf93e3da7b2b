package org.cmdlink.internal.link;

import java.util.Map;
import java.util.TreeMap;
import org.cmdlink.internal.text.HtmlText;
import org.jspecify.annotations.Nullable;

/**
 * A link to be written.
 *
 * @param href printable ASCII without a space or any of <code>" &lt; &gt; \ ` [ ] { } | ^</code>
 * @param label plain text, for a link that brings no label of its own
 * @param cssClass a markup that has no way to say it may leave it out
 * @param data {@code data-} attributes by their full names; the link does not work without them
 * @param options the macro's {@code role}, {@code title} and {@code window}, where they are not arguments
 * @param crossReference whether {@code href} is no address, but what a site's generator makes one of
 */
public record OutputLink(
        String href,
        String label,
        @Nullable String cssClass,
        Map<String, String> data,
        Map<String, String> options,
        boolean crossReference) {
    public OutputLink(
            String href,
            String label,
            @Nullable String cssClass,
            Map<String, String> data,
            Map<String, String> options) {
        this(href, label, cssClass, data, options, false);
    }

    public OutputLink withHref(String other) {
        return new OutputLink(other, label, cssClass, data, options, crossReference);
    }

    /** Whether an ordinary link of any markup says all there is to say. */
    public boolean isPlain() {
        return cssClass == null && data.isEmpty();
    }

    /** The {@code data-} attributes as HTML, each after a space. */
    public String dataAttributes() {
        StringBuilder html = new StringBuilder();
        new TreeMap<>(data).forEach((name, value) -> html.append(attribute(name, value)));
        return html.toString();
    }

    /** The HTML tag that opens this link, without the options. */
    public String openingTag() {
        return "<a" + (cssClass == null ? "" : attribute("class", cssClass)) + attribute("href", href)
                + dataAttributes() + ">";
    }

    public static String attribute(String name, String value) {
        return " " + name + "=\"" + HtmlText.attribute(value) + "\"";
    }

    public boolean isScript() {
        return href.startsWith("javascript:");
    }
}
