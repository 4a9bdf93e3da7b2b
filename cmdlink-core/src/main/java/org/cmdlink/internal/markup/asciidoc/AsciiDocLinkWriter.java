package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Writes a link into AsciiDoc. The address goes into {@code pass:c[…]}, since a {@code ++} could pair with the one of a
 * "C++" nearby.
 *
 * @param label the link's own label as it is typed, or empty
 * @param options the link's own named attributes, as they are typed
 */
record AsciiDocLinkWriter(Text text, SourceSpan link, String label, Map<String, String> options)
        implements LinkReplacer {
    private static final Pattern PLAIN_LABEL = Pattern.compile("[\\p{L}\\p{N} ]++");

    @Override
    public List<Edit> replace(OutputLink anchor) throws UnwritableException {
        Map<String, String> all = new LinkedHashMap<>(options);
        anchor.options().forEach((name, value) -> all.put(name, plain(value)));
        String shown = label;
        if (shown.endsWith("^")) {
            shown = shown.substring(0, shown.length() - 1);
            all.putIfAbsent("window", "_blank");
        }
        // A comma in an attribute's value would cut the label short once the macro has an attribute list.
        boolean hasReference = shown.contains("{");
        boolean takesList = !hasReference && text.cell().escaping() != Cell.Escaping.BARE_CSV && !text.isCompatMode();
        if (anchor.cssClass() != null && takesList) {
            all.merge("role", anchor.cssClass(), (own, added) -> added + " " + own);
        }
        // Line ends in the attribute list come to nothing, and keep the numbers of the lines below as they are.
        long lostLines = link.source().line(link.end())
                - link.line()
                - shown.chars().filter(c -> c == '\n').count();
        String padding = takesList && text.has(Sub.PASSTHROUGHS) && lostLines > 0
                ? "\n" + ",\n".repeat((int) lostLines - 1)
                : "";
        if (!padding.isEmpty() && all.isEmpty()) {
            all.put("opts", "");
        }
        String written = anchor.data().isEmpty() ? macro(anchor, shown, padding, all) : rawHtml(anchor, shown, all);
        return replaceWith(written);
    }

    @Override
    public List<Edit> unlink(String fallback) throws UnwritableException {
        String shown = label.isEmpty()
                ? plain(fallback)
                : label.replaceFirst("\\^$", "").replace("\\]", "]");
        // At the start of a line, a label such as "* x" would become a list.
        boolean startsLine = link.source().column(link.start()) == 1 && !shown.matches("(?s)\\p{L}{2}.*");
        return replaceWith(startsLine && text.has(Sub.PASSTHROUGHS) ? "pass:[]" + shown : shown);
    }

    @Override
    public boolean takesCrossReference() {
        return true;
    }

    private List<Edit> replaceWith(String written) throws UnwritableException {
        return List.of(link.replaceWith(
                text.cell().escape(written).replace("\n", link.source().newline())));
    }

    private String macro(OutputLink anchor, String shown, String padding, Map<String, String> attributes) {
        StringBuilder macro = new StringBuilder(
                anchor.crossReference()
                        ? "xref:" + anchor.href()
                        : "link:"
                                + (text.has(Sub.PASSTHROUGHS)
                                        ? "pass:c[" + anchor.href() + "]"
                                        : Replacements.defuse(anchor.href())));
        macro.append('[').append(shown.isEmpty() ? plain(anchor.label()) : protect(shown, !attributes.isEmpty()));
        macro.append(padding);
        attributes.forEach((name, value) -> macro.append(',')
                .append(name)
                .append("=\"")
                .append(value.replace("\"", "&quot;"))
                .append('"'));
        return macro.append(']').toString();
    }

    private String rawHtml(OutputLink anchor, String shown, Map<String, String> attributes) throws UnwritableException {
        if (!text.has(Sub.PASSTHROUGHS)) {
            throw new UnwritableException(
                    "a link in an attribute's value can't carry prompts, messages or typed values");
        }
        Map<String, String> html = new LinkedHashMap<>(options);
        html.putAll(anchor.options());
        String classes = (requireNonNullElse(anchor.cssClass(), "") + " " + html.getOrDefault("role", "")).strip();
        StringBuilder tag = new StringBuilder(
                "<a" + OutputLink.attribute("class", classes) + OutputLink.attribute("href", anchor.href()));
        html.entrySet().stream()
                .filter(option -> Set.of("id", "title").contains(option.getKey()))
                .forEach(option -> tag.append(OutputLink.attribute(option.getKey(), option.getValue())));
        if (attributes.containsKey("window")) {
            tag.append(OutputLink.attribute("target", html.getOrDefault("window", "_blank")));
        }
        String content = shown.isEmpty() ? plain(anchor.label()) : shown.replace("\\]", "]");
        return "pass:[" + tag + anchor.dataAttributes() + ">]" + content + "pass:[</a>]";
    }

    /** Text that no substitution may touch. */
    private String plain(String value) {
        boolean encodable = link.source().encoding().canEncode(value);
        if (encodable && PLAIN_LABEL.matcher(value).matches()) {
            return value;
        }
        String harmless = text.has(Sub.PASSTHROUGHS) ? " .-_/()" : " ";
        String escaped = HtmlText.escape(
                value, c -> c > '~' ? !encodable : !Character.isLetterOrDigit(c) && harmless.indexOf(c) < 0);
        return text.has(Sub.PASSTHROUGHS) ? "pass:[" + escaped + "]" : escaped;
    }

    /** Keeps the label's formatting, but not what would be taken for the syntax of an attribute list. */
    private String protect(String typed, boolean hasAttributes) {
        if (!hasAttributes && !typed.contains("=")) {
            return typed;
        }
        Passthroughs passthroughs = Passthroughs.in(typed, text);
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            boolean opensQuote = i == 0 && (c == '"' || c == '\'') && !typed.startsWith("`", 1);
            boolean special = (c == ',' || c == '=' || opensQuote) && passthroughs.around(i) == null;
            safe.append(special ? "pass:[&#" + (int) c + ";]" : String.valueOf(c));
        }
        return text.has(Sub.PASSTHROUGHS) ? safe.toString() : HtmlText.escape(typed, c -> ",=\"'".indexOf(c) >= 0);
    }
}
