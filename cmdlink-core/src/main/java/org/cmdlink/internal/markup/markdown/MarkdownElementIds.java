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

/**
 * Computes the element ids that a Markdown page has when it is rendered. They come from attribute lists such as {@code
 * {#id}}, from raw HTML, and from headings.
 */
final class MarkdownElementIds {
    private static final Pattern ATTRIBUTE_LIST = Pattern.compile("\\{[^{}\\n]*+}");

    /** Matches {@code #intro} or {@code id="intro"} in an attribute list. Group 1 is the id. */
    private static final Pattern ID = Pattern.compile("[{\\s](?:#|id=[\"']?)([^\\s}\"']++)");

    /** Matches the parts of a heading that are not displayed: a link's {@code ](url)}, a tag, or an attribute list. */
    private static final Pattern NOT_HEADING_TEXT = Pattern.compile("]\\([^()]*+\\)|<[^<>]*+>|\\{[^{}]*+}");

    /**
     * Matches emphasis with underscores, such as {@code __word__} but not {@code snake_case_name}. Group 2 is the text.
     */
    private static final Pattern EMPHASIS =
            Pattern.compile("(?<![\\p{L}\\p{N}_\\\\])(_{1,3}+)(?!\\s)(.{1,200}?)(?<![\\s_\\\\])\\1(?![\\p{L}\\p{N}_])");

    private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{N}\\p{M} _-]");

    private MarkdownElementIds() {}

    static Set<String> collect(List<ProseBlocks.Block> blocks) {
        Set<String> ids = new HashSet<>();
        Map<String, Integer> slugCounts = new HashMap<>();
        for (ProseBlocks.Block block : blocks) {
            String text = block.text().text();
            boolean html = block.kind() == ProseBlocks.Kind.HTML;
            String prose = html ? text : replaceCodeSpans(text, code -> "");
            if (prose.indexOf('<') >= 0) {
                ids.addAll(HtmlLinks.elementIds(prose));
            }
            if (!html) {
                ATTRIBUTE_LIST
                        .matcher(prose)
                        .results()
                        .flatMap(attributes -> ID.matcher(attributes.group()).results())
                        .forEach(id -> ids.add(id.group(1)));
            }
            if (block.kind() == ProseBlocks.Kind.HEADING) {
                String slug = slug(text);
                int earlier = slugCounts.merge(slug, 1, Integer::sum) - 1;
                ids.add(earlier == 0 ? slug : slug + "-" + earlier);
            }
        }
        return ids;
    }

    /** Returns the id that GitHub and VS Code give a heading: {@code Open a *file*!} becomes {@code open-a-file}. */
    private static String slug(String heading) {
        // In a code span, drop punctuation so that it is not taken for markup, and hide underscores from the search for
        // emphasis.
        String text = replaceCodeSpans(
                heading,
                code -> NOT_IN_SLUG
                        .matcher(code.replaceAll("^`++ ?| ?`++$", ""))
                        .replaceAll("")
                        .replace('_', '\0'));
        text = EMPHASIS.matcher(NOT_HEADING_TEXT.matcher(text).replaceAll("")).replaceAll("$2");
        text = HtmlText.unescapeAttribute(text.replace('\0', '_')).strip().toLowerCase(Locale.ROOT);
        return NOT_IN_SLUG.matcher(text).replaceAll("").replace(' ', '-');
    }

    /** Replaces each code span, including its backticks. */
    private static String replaceCodeSpans(String text, UnaryOperator<String> replacement) {
        SpanGrammar spans = new SpanGrammar(text);
        StringBuilder prose = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf('`'); at >= 0; at = text.indexOf('`', copied)) {
            prose.append(text, copied, at);
            copied = Math.max(spans.codeSpanEnd(at), spans.backtickRunEnd(at));
            prose.append(replacement.apply(text.substring(at, copied)));
        }
        return prose.append(text, copied, text.length()).toString();
    }
}
