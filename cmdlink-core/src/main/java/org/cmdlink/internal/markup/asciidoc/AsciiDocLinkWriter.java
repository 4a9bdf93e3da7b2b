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
 * Replaces a link in AsciiDoc text with a macro such as {@code link:pass:c[URL][label]}, or with raw HTML if the macro
 * can't hold the new link's attributes. The URL is wrapped in {@code pass:c[…]} and not in {@code ++}, which could pair
 * with the {@code ++} of a nearby "C++".
 *
 * @param text the inline text that contains the link
 * @param link the span to replace
 * @param label the original link's label as it is written, or an empty string if it has none
 * @param options the original link's named attributes as they are written
 */
record AsciiDocLinkWriter(InlineText text, SourceSpan link, String label, Map<String, String> options)
        implements LinkReplacer {
    private static final Pattern PLAIN_LABEL = Pattern.compile("[\\p{L}\\p{N} ]++");

    @Override
    public List<Edit> replace(OutputLink output) throws UnwritableException {
        Map<String, String> attributes = new LinkedHashMap<>(options);
        output.options().forEach((name, value) -> attributes.put(name, escapeText(value)));
        String shownLabel = label;
        if (shownLabel.endsWith("^")) {
            shownLabel = shownLabel.substring(0, shownLabel.length() - 1);
            attributes.putIfAbsent("window", "_blank");
        }
        // A macro in the label puts quotes and commas into the attribute list, and so may a referenced attribute.
        boolean hasMarkup = markup().occursIn(shownLabel);
        // A syntax highlighter would format the attribute list as code, but it leaves passthroughs alone.
        boolean classNeedsHtml = output.cssClass() != null && (hasMarkup || !text.prose());
        boolean allowsQuotes = text.escapes().escaping() != EscapeContext.Escaping.BARE_CSV;
        if (!output.data().isEmpty() || (classNeedsHtml && allowsQuotes && text.has(Substitution.PASSTHROUGHS))) {
            return replaceWith(writeRawHtml(output, shownLabel, attributes));
        }
        boolean allowsAttributeList = !hasMarkup && !shownLabel.contains("{") && allowsQuotes && !text.isCompatMode();
        if (output.cssClass() != null && allowsAttributeList) {
            attributes.merge("role", output.cssClass(), (existing, added) -> added + " " + existing);
        }
        // Line breaks in the attribute list don't show in the output. Adding them keeps later line numbers unchanged.
        long lostLines = link.source().line(link.end())
                - link.line()
                - shownLabel.chars().filter(c -> c == '\n').count();
        String padding = allowsAttributeList && text.has(Substitution.PASSTHROUGHS) && lostLines > 0
                ? "\n" + ",\n".repeat((int) lostLines - 1)
                : "";
        if (!padding.isEmpty() && attributes.isEmpty()) {
            attributes.put("opts", "");
        }
        return replaceWith(writeMacro(output, shownLabel, padding, attributes));
    }

    @Override
    public List<Edit> unlink(String fallback) throws UnwritableException {
        String shownLabel = label.isEmpty() ? escapeText(fallback) : unescape(label.replaceFirst("\\^$", ""));
        // At the start of a line, a label such as "* x" would become a list.
        boolean startsLine = link.source().column(link.start()) == 1 && !shownLabel.matches("(?s)\\p{L}{2}.*");
        return replaceWith(startsLine && text.has(Substitution.PASSTHROUGHS) ? "pass:[]" + shownLabel : shownLabel);
    }

    @Override
    public boolean supportsCrossReferences() {
        return true;
    }

    private List<Edit> replaceWith(String replacement) throws UnwritableException {
        return List.of(link.replaceWith(text.escapes()
                .escape(replacement + Counters.silentCopiesIn(link.text(), text))
                .replace("\n", link.source().newline())));
    }

    private String writeMacro(OutputLink output, String shownLabel, String padding, Map<String, String> attributes) {
        StringBuilder macro = new StringBuilder();
        if (output.crossReference()) {
            macro.append("xref:").append(output.href());
        } else {
            macro.append("link:")
                    .append(
                            text.has(Substitution.PASSTHROUGHS)
                                    ? "pass:c[" + output.href() + "]"
                                    : TextReplacements.encodeRiskyCharacters(output.href()));
        }
        if (shownLabel.contains("[") && text.has(Substitution.QUOTES) && text.has(Substitution.ATTRIBUTES)) {
            // After a brace, the macro's bracket is not taken for the start of a role such as [.red] in the label.
            macro.append("{empty}");
        }
        macro.append('[')
                .append(
                        shownLabel.isEmpty()
                                ? escapeText(output.label())
                                : escapeLabel(shownLabel, !attributes.isEmpty()));
        macro.append(padding);
        attributes.forEach((name, value) -> macro.append(',')
                .append(name)
                .append("=\"")
                .append(value.replace("\"", "&quot;"))
                .append('"'));
        return macro.append(']').toString();
    }

    private String writeRawHtml(OutputLink output, String shownLabel, Map<String, String> attributes)
            throws UnwritableException {
        if (!text.has(Substitution.PASSTHROUGHS)) {
            throw new UnwritableException(
                    "a link in an attribute's value can't hold prompts, messages or typed values");
        }
        Map<String, String> html = new LinkedHashMap<>(options);
        html.putAll(output.options());
        String classes = (requireNonNullElse(output.cssClass(), "") + " " + html.getOrDefault("role", "")).strip();
        StringBuilder tag = new StringBuilder("<a" + OutputLink.formatAttribute("class", classes)
                + OutputLink.formatAttribute("href", output.href()));
        html.entrySet().stream()
                .filter(option -> Set.of("id", "title").contains(option.getKey()))
                .forEach(option -> tag.append(OutputLink.formatAttribute(option.getKey(), option.getValue())));
        if (attributes.containsKey("window")) {
            tag.append(OutputLink.formatAttribute("target", html.getOrDefault("window", "_blank")));
        }
        String content = shownLabel.isEmpty() ? escapeText(output.label()) : unescape(shownLabel);
        return "pass:[" + tag + output.dataAttributes() + ">]" + content + "pass:[</a>]";
    }

    private LabelMarkup markup() {
        return new LabelMarkup(text);
    }

    private String unescape(String rawLabel) {
        return markup().mapOutside(rawLabel, part -> part.replace("\\]", "]"));
    }

    /** Escapes plain text so that no substitution changes it and the file's encoding can represent it. */
    private String escapeText(String value) {
        boolean encodable = link.source().encoding().canEncode(value);
        if (encodable && PLAIN_LABEL.matcher(value).matches()) {
            return value;
        }
        String harmless = text.has(Substitution.PASSTHROUGHS) ? " .-_/()" : " ";
        String escaped = HtmlText.escape(
                value, c -> c > '~' ? !encodable : !Character.isLetterOrDigit(c) && harmless.indexOf(c) < 0);
        return text.has(Substitution.PASSTHROUGHS) ? "pass:[" + escaped + "]" : escaped;
    }

    /** Escapes the characters of a label that would be parsed as attribute list syntax, and keeps its formatting. */
    private String escapeLabel(String rawLabel, boolean hasAttributes) {
        String plain = markup().maskUntil(rawLabel, 0, "");
        if (!hasAttributes && !plain.contains("=") && !markup().occursIn(rawLabel)) {
            return rawLabel;
        }
        Passthroughs passthroughs = Passthroughs.find(rawLabel, text);
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < rawLabel.length(); i++) {
            char c = plain.charAt(i);
            boolean opensQuote = i == 0 && (c == '"' || c == '\'') && !rawLabel.startsWith("`", 1);
            boolean special = (c == ',' || c == '=' || opensQuote) && passthroughs.containing(i) == null;
            safe.append(special ? "pass:[&#" + (int) c + ";]" : String.valueOf(rawLabel.charAt(i)));
        }
        return text.has(Substitution.PASSTHROUGHS)
                ? safe.toString()
                : markup().mapOutside(rawLabel, part -> HtmlText.escape(part, c -> ",=\"'".indexOf(c) >= 0));
    }
}
