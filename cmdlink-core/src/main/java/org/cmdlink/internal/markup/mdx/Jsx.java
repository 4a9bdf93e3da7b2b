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
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;

/** The inline text of MDX, in which a brace starts JavaScript and an angle a JSX tag. One serves one document. */
final class Jsx implements MarkdownDialect {
    private static final Pattern TAG_NAME = Pattern.compile("</?(?:([\\p{L}_$][\\p{L}\\p{N}_$.:-]*+)|(?=>))");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([\\p{L}_$][\\p{L}\\p{N}_$:-]*+)(?:\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|(?=\\{)))?");
    private static final Pattern PLAIN_STRING =
            Pattern.compile("\\{\\s*+(\"[^\"\\\\]*+\"|'[^'\\\\]*+'|`[^`\\\\$]*+`)\\s*+}");
    private static final Pattern COMMENT = Pattern.compile("(?s)\\{\\s*+/\\*(.*?)\\*/\\s*+}|<!--(.*?)-->");

    private final Map<String, ForwardSearch> commentEnds = new HashMap<>();
    private int unclosed;

    @Override
    public boolean isAutolink(String address) {
        return false;
    }

    /** MDX has no HTML comments, but Docusaurus takes them out before it compiles. */
    @Override
    public int skip(MappedText block, int at, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        String text = block.text();
        int end = text.startsWith("{", at) ? afterBraces(text, at) : afterComment(text, at);
        if (end < 0) {
            return text.charAt(at) == '<' ? tag(block, at, linkFilter, links) : -1;
        }
        Matcher comment = COMMENT.matcher(text).region(at, end);
        if (comment.matches()) {
            String said = requireNonNullElse(comment.group(1), comment.group(2));
            links.accept(scan -> scan.addComment(block.span(at, end), said));
        }
        return end;
    }

    /** Docusaurus looks for the anchor of a Markdown link that starts with '#', but not for that of a tag. */
    @Override
    public boolean prefersTagsForReferences(OutputLink anchor) {
        return !anchor.isPlain();
    }

    @Override
    public String openingTag(OutputLink anchor) throws UnwritableException {
        return runnable(anchor).openingTag().replaceFirst("^<a class=", "<a className=");
    }

    @Override
    public Optional<String> destination(OutputLink anchor) {
        return Optional.of(anchor.href()).filter(unused -> !anchor.isScript());
    }

    @Override
    public String nothing() {
        return "{/**/}";
    }

    /** Each that is never closed costs a search to the end. MDX refuses even one. */
    private int afterBraces(String text, int at) {
        int end = JsLexer.afterBraces(text, at);
        if (end < 0 && ++unclosed > Limits.NESTING) {
            throw UnreadableException.nestedTooDeep("its braces");
        }
        return end;
    }

    /** The index after an HTML comment, or -1. */
    private int afterComment(String text, int at) {
        if (!text.startsWith("<!--", at)) {
            return -1;
        }
        int close = commentEnds
                .computeIfAbsent(text, unused -> ForwardSearch.of(text, "-->"))
                .next(at);
        return close < 0 ? -1 : close + "-->".length();
    }

    private int tag(MappedText block, int start, LinkFilter linkFilter, Consumer<Consumer<ScanResult>> links) {
        String text = block.text();
        Matcher name = TAG_NAME.matcher(text).region(start, text.length());
        if (!name.lookingAt()) {
            return -1;
        }
        Map<String, MappedText> values = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(text);
        int at = LinkGrammar.skipSpace(text, name.end());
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
            at = LinkGrammar.skipSpace(text, end);
        }
        int end = text.indexOf('>', at) + 1;
        boolean router = "Link".equals(name.group(1));
        Stream.of(values.get("href"), router ? values.get("to") : null)
                .filter(Objects::nonNull)
                .limit(1)
                .forEach(value -> link(block.span(start, end), value, router, linkFilter)
                        .ifPresent(link -> links.accept(scan -> scan.add(link))));
        Optional.ofNullable(values.get("id"))
                .flatMap(Jsx::string)
                .ifPresent(id -> links.accept(scan -> scan.addElementIds(() -> List.of(id.text()))));
        return end;
    }

    private static Optional<LinkOccurrence> link(
            SourceSpan tag, MappedText value, boolean router, LinkFilter linkFilter) {
        // Docusaurus's Link would report the fragment as a broken anchor.
        LinkReplacer replacer = anchor -> List.of(value.span()
                .replaceWith('"'
                        + HtmlText.attribute(runnable(anchor).href())
                        + '"'
                        + anchor.dataAttributes()
                        + (router && anchor.href().startsWith("#") ? " data-noBrokenLinkCheck" : "")));
        return string(value)
                .filter(href -> linkFilter.claims(href.text()))
                .map(href -> LinkOccurrence.of(tag, new RawLink.Destination(href), replacer));
    }

    /** Empty for an expression that is more than a string. */
    private static Optional<MappedText> string(MappedText value) {
        if (!value.text().startsWith("{")) {
            return Optional.of(
                    HtmlText.unescapeAttribute(value.slice(1, value.text().length() - 1)));
        }
        Matcher string = PLAIN_STRING.matcher(value.text());
        return string.matches() ? Optional.of(value.slice(string.start(1) + 1, string.end(1) - 1)) : Optional.empty();
    }

    private static OutputLink runnable(OutputLink anchor) throws UnwritableException {
        if (anchor.isScript()) {
            throw new UnwritableException("React blocks a javascript: address; choose the target html");
        }
        return anchor;
    }
}
