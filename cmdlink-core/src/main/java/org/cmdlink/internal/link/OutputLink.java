package org.cmdlink.internal.link;

import java.util.Map;
import java.util.TreeMap;
import org.cmdlink.internal.text.HtmlText;
import org.jspecify.annotations.Nullable;

/**
 * A link that is to be written in place of a command link, independent of any markup.
 *
 * @param href the URL, in printable ASCII without a space or any of <code>" &lt; &gt; \ ` [ ] { } | ^</code>
 * @param label the plain text to show if the original link has no label
 * @param cssClass the CSS class, or null; a markup that can't express a class may omit it
 * @param data the {@code data-} attributes by their full names; the link does not work without them
 * @param options the AsciiDoc macro's {@code role}, {@code title} and {@code window}, unless they are arguments of the
 *     command
 */
public record OutputLink(
        String href,
        String label,
        @Nullable String cssClass,
        Map<String, String> data,
        Map<String, String> options,
        Kind kind) {
    /** What a click on the link does. */
    public enum Kind {
        /** Runs a command, which only works where the target's host or script is present. */
        COMMAND,
        /** Opens an ordinary URL. */
        URL,
        /** Opens a page. The {@code href} is a reference that the site generator turns into a URL. */
        CROSS_REFERENCE
    }

    public OutputLink(
            String href,
            String label,
            @Nullable String cssClass,
            Map<String, String> data,
            Map<String, String> options) {
        this(href, label, cssClass, data, options, Kind.COMMAND);
    }

    public OutputLink withHref(String newHref) {
        return new OutputLink(newHref, label, cssClass, data, options, kind);
    }

    public boolean crossReference() {
        return kind == Kind.CROSS_REFERENCE;
    }

    /**
     * Returns whether the link has no class and no data attributes, so that any markup can write it as an ordinary
     * link.
     */
    public boolean isPlain() {
        return cssClass == null && data.isEmpty();
    }

    /** Returns the {@code data-} attributes as HTML, sorted by name, each preceded by a space. */
    public String dataAttributes() {
        StringBuilder html = new StringBuilder();
        new TreeMap<>(data).forEach((name, value) -> html.append(formatAttribute(name, value)));
        return html.toString();
    }

    /** Returns the {@code <a>} start tag for this link. It does not include the {@link #options}. */
    public String openingTag() {
        return "<a" + (cssClass == null ? "" : formatAttribute("class", cssClass)) + formatAttribute("href", href)
                + dataAttributes() + ">";
    }

    /** Formats an HTML attribute as {@code name="value"}, with a leading space and the value escaped. */
    public static String formatAttribute(String name, String value) {
        return " " + name + "=\"" + HtmlText.escapeAttribute(value) + "\"";
    }

    public boolean isScript() {
        return href.startsWith("javascript:");
    }
}
