package org.cmdlink.internal.markup.mdx;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.LinkGrammar;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Reads the inline syntax that MDX adds to Markdown, where <code>{</code> starts a JavaScript expression and {@code <}
 * starts a JSX tag, and writes links as JSX. An instance keeps state, so each document needs its own.
 *
 * <p>Mirrors {@code factoryTag} in micromark-extension-mdx-jsx 3.0.2 and {@code tokenizeTextExpression} in
 * micromark-extension-mdx-expression 3.0.1, which MDX 3.1.1 uses.
 */
final class MdxDialect implements MarkdownDialect {
    /** Matches the start of a tag: {@code <Link}, {@code </Tabs.Item}, or the {@code <} of a fragment {@code <>}. */
    private static final Pattern TAG_NAME = Pattern.compile("</?(?:([\\p{L}_$][\\p{L}\\p{N}_$.:-]*+)|(?=>))");

    /** Matches {@code name}, {@code name="value"}, or the {@code name=} of {@code name={expression}}. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([\\p{L}_$][\\p{L}\\p{N}_$:-]*+)(?:\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|(?=\\{)))?");

    /** Matches an expression that is just a string without escapes or interpolation, such as {@code {"cmd:a"}}. */
    private static final Pattern PLAIN_STRING =
            Pattern.compile("\\{\\s*+(\"[^\"\\\\]*+\"|'[^'\\\\]*+'|`[^`\\\\$]*+`)\\s*+}");

    /** Matches a JavaScript block comment in braces (group 1) or an HTML comment (group 2). */
    private static final Pattern COMMENT = Pattern.compile("(?s)\\{\\s*+/\\*(.*?)\\*/\\s*+}|<!--(.*?)-->");

    /** Matches the start of a line that has only the marks of lists and quotes, and perhaps links. */
    private static final Pattern NO_TEXT_BEFORE = Pattern.compile("[\\s>*+\\d.)-]*+(?:\\[.*[)_]\\s++)?");

    /** Matches the {@code :::note} before the title of an admonition. */
    private static final Pattern ADMONITION_START = Pattern.compile(":::[\\w-]++\\z");

    private final Map<String, ForwardSearch> commentEnds = new HashMap<>();
    private final Map<String, JsLexer> lexers = new HashMap<>();
    private int unclosedBraces;

    @Override
    public boolean isAutolink(String url) {
        return false;
    }

    /**
     * Skips an expression, a tag or an HTML comment. MDX has no HTML comments, but Docusaurus removes them before it
     * compiles a page. Also skips the bracket that opens an admonition's title, which can't start a link.
     */
    @Override
    public int skipNonMarkdown(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        String text = block.text();
        if (text.charAt(at) == '[') {
            return ADMONITION_START
                            .matcher(text)
                            .region(Math.max(0, at - 80), at)
                            .find()
                    ? at + 1
                    : -1;
        }
        int end = text.startsWith("{", at) ? afterBraces(text, at) : afterComment(text, at);
        if (end < 0) {
            return text.charAt(at) == '<' ? readTag(block, at, linkFilter, links) : -1;
        }
        Matcher comment = COMMENT.matcher(text).region(at, end);
        if (comment.matches()) {
            String commentText = requireNonNullElse(comment.group(1), comment.group(2));
            links.accept(scanResult -> scanResult.addComment(block.span(at, end), commentText));
        }
        return end;
    }

    /**
     * Prefers a tag for any link that is not plain. Docusaurus checks that the anchor of a Markdown link that starts
     * with {@code #} exists, but does not check a tag.
     */
    @Override
    public boolean prefersTagsForReferences(OutputLink outputLink) {
        return !outputLink.isPlain();
    }

    @Override
    public String openingTag(OutputLink outputLink) throws UnwritableException {
        return rejectScriptUrl(outputLink).openingTag().replaceFirst("^<a class=", "<a className=");
    }

    /**
     * MDX drops the paragraph around tags that have no text beside them, so that two such links would share a line. An
     * invisible word joiner keeps the paragraph.
     */
    @Override
    public String closingTag(SourceSpan link) {
        Source source = link.source();
        boolean endsLine =
                LinkGrammar.skipSpacesAndTabs(source.text(), link.end()) >= source.lineEnd(source.line(link.end()));
        Matcher before = NO_TEXT_BEFORE.matcher(source.text()).region(source.lineStart(link.line()), link.start());
        return endsLine && before.matches() ? "</a>&#x2060;" : "</a>";
    }

    @Override
    public Optional<String> destination(OutputLink outputLink) {
        if (outputLink.isScript()) {
            return Optional.empty();
        }
        return Optional.of(outputLink.href());
    }

    @Override
    public String invisibleSeparator() {
        return "{/**/}";
    }

    /**
     * Returns the index after the matching closing brace, or -1 if there is none. The number of unclosed braces is
     * limited, because each costs a search to the end of the text. MDX itself rejects even one.
     */
    private int afterBraces(String text, int at) {
        int end = lexers.computeIfAbsent(text, unused -> new JsLexer(text, 0)).afterBraces(at);
        if (end < 0 && ++unclosedBraces > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its braces");
        }
        return end;
    }

    /** Returns the index after the HTML comment that starts at {@code at}, or -1 if there is no complete comment. */
    private int afterComment(String text, int at) {
        if (!text.startsWith("<!--", at)) {
            return -1;
        }
        int close = commentEnds
                .computeIfAbsent(text, unused -> ForwardSearch.of(text, "-->"))
                .next(at);
        return close < 0 ? -1 : close + "-->".length();
    }

    /** Reads a JSX tag with its link and its id. Returns the index after the tag, or -1 if it is not a valid tag. */
    private int readTag(MappedText block, int start, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        String text = block.text();
        Matcher name = TAG_NAME.matcher(text).region(start, text.length());
        if (!name.lookingAt()) {
            return -1;
        }
        Map<String, MappedText> values = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(text);
        int at = LinkGrammar.skipWhitespace(text, name.end());
        while (!text.startsWith(">", at) && !text.startsWith("/>", at)) {
            boolean named = attribute.region(at, text.length()).lookingAt();
            int valueStart = named ? attribute.end() : at;
            int end = text.startsWith("{", valueStart) ? afterBraces(text, valueStart) : valueStart;
            if (end <= at) {
                return -1;
            }
            if (named && attribute.group(2) != null) {
                values.put(attribute.group(1), block.slice(attribute.start(2), end));
            }
            at = LinkGrammar.skipWhitespace(text, end);
        }
        int end = text.indexOf('>', at) + 1;
        boolean isLinkComponent = "Link".equals(name.group(1));
        Stream.of(values.get("href"), isLinkComponent ? values.get("to") : null)
                .filter(Objects::nonNull)
                .limit(1)
                .forEach(value -> toOccurrence(block.span(start, end), value, isLinkComponent, linkFilter)
                        .ifPresent(link -> links.accept(scanResult -> scanResult.add(link))));
        Optional.ofNullable(values.get("id"))
                .flatMap(MdxDialect::stringValue)
                .ifPresent(id -> links.accept(scanResult -> scanResult.addElementIds(() -> List.of(id.text()))));
        return end;
    }

    private static Optional<LinkOccurrence> toOccurrence(
            SourceSpan tag, MappedText value, boolean isLinkComponent, LinkFilter linkFilter) {
        // Without data-noBrokenLinkCheck, Docusaurus's Link would report the fragment as a broken anchor.
        LinkReplacer replacer = outputLink -> List.of(value.span()
                .replaceWith('"'
                        + HtmlText.escapeAttribute(rejectScriptUrl(outputLink).href())
                        + '"'
                        + outputLink.dataAttributes()
                        + (isLinkComponent && outputLink.href().startsWith("#") ? " data-noBrokenLinkCheck" : "")));
        return stringValue(value)
                .filter(href -> linkFilter.recognizes(href.text()))
                .map(href -> LinkOccurrence.of(tag, new RawLink.Destination(href), replacer));
    }

    /**
     * Returns the string that an attribute value stands for, or empty if it is an expression other than a plain string.
     */
    private static Optional<MappedText> stringValue(MappedText value) {
        if (!value.text().startsWith("{")) {
            return Optional.of(
                    HtmlText.unescapeAttribute(value.slice(1, value.text().length() - 1)));
        }
        Matcher string = PLAIN_STRING.matcher(value.text());
        return string.matches() ? Optional.of(value.slice(string.start(1) + 1, string.end(1) - 1)) : Optional.empty();
    }

    private static OutputLink rejectScriptUrl(OutputLink outputLink) throws UnwritableException {
        if (outputLink.isScript()) {
            throw new UnwritableException("React blocks javascript: URLs; choose the target html");
        }
        return outputLink;
    }
}
