package org.cmdlink.internal.markup.markdown;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.HtmlText;

/** The element ids of a rendered Markdown page: {@code {#id}} attributes, raw HTML, and the ids of headings. */
final class MarkdownElementIds {
    private static final Pattern ATTRIBUTES = Pattern.compile("\\{[^{}\\n]*+}");
    private static final Pattern ID = Pattern.compile("[{\\s](?:#|id=[\"']?)([^\\s}\"']++)");
    private static final Pattern NOT_HEADING_TEXT = Pattern.compile("]\\([^()]*+\\)|<[^<>]*+>|\\{[^{}]*+}");
    private static final Pattern EMPHASIS =
            Pattern.compile("(?<![\\p{L}\\p{N}_\\\\])(_{1,3}+)(?!\\s)(.{1,200}?)(?<![\\s_\\\\])\\1(?![\\p{L}\\p{N}_])");
    private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{N}\\p{M} _-]");

    private MarkdownElementIds() {}

    static Set<String> of(List<ProseBlocks.Block> blocks) {
        Set<String> ids = new HashSet<>();
        Map<String, Integer> headings = new HashMap<>();
        for (ProseBlocks.Block block : blocks) {
            String text = block.text().text();
            boolean html = block.kind() == ProseBlocks.Kind.HTML;
            String prose = html ? text : withCode(text, code -> "");
            if (prose.indexOf('<') >= 0) {
                ids.addAll(HtmlLinks.ids(prose));
            }
            if (!html) {
                ATTRIBUTES
                        .matcher(prose)
                        .results()
                        .flatMap(attributes -> ID.matcher(attributes.group()).results())
                        .forEach(id -> ids.add(id.group(1)));
            }
            if (block.kind() == ProseBlocks.Kind.HEADING) {
                String slug = slug(text);
                int earlier = headings.merge(slug, 1, Integer::sum) - 1;
                ids.add(earlier == 0 ? slug : slug + "-" + earlier);
            }
        }
        return ids;
    }

    /** The id that GitHub and VS Code give a heading. */
    private static String slug(String heading) {
        // In code, a sign that would be markup is just dropped, and an underscore is hidden from the search for
        // emphasis.
        String text = withCode(
                heading,
                code -> NOT_IN_SLUG
                        .matcher(code.replaceAll("^`++ ?| ?`++$", ""))
                        .replaceAll("")
                        .replace('_', '\0'));
        text = EMPHASIS.matcher(NOT_HEADING_TEXT.matcher(text).replaceAll("")).replaceAll("$2");
        text = HtmlText.unescapeAttribute(text.replace('\0', '_')).strip().toLowerCase(Locale.ROOT);
        return NOT_IN_SLUG.matcher(text).replaceAll("").replace(' ', '-');
    }

    /** Replaces each code span, with its backquotes. */
    private static String withCode(String text, UnaryOperator<String> replacement) {
        SpanGrammar spans = new SpanGrammar(text);
        StringBuilder prose = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf('`'); at >= 0; at = text.indexOf('`', copied)) {
            prose.append(text, copied, at);
            copied = Math.max(spans.code(at), spans.backquotes(at));
            prose.append(replacement.apply(text.substring(at, copied)));
        }
        return prose.append(text, copied, text.length()).toString();
    }
}
