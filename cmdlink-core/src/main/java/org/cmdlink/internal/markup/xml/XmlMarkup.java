package org.cmdlink.internal.markup.xml;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.format.XmlReader;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.AttributeReplacer;
import org.cmdlink.internal.markup.html.AttributeSearch;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Finds command links in XML files. A link is either a URL in an attribute such as {@code href}, or an element that a
 * link syntax claims, such as Eclipse's {@code <command serialization="...">}.
 */
public final class XmlMarkup implements Markup {
    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+" + ScanResult.COMMENT_PREFIX);
    private static final Pattern LINE_END_OR_TAB = Pattern.compile("\\r\\n?|[\\n\\t]");
    private static final List<String> URL_ATTRIBUTES = List.of("href", "xlink:href", "url", "location");

    @Override
    public boolean matchesFileName(String fileName) {
        return (fileName.endsWith(".xml") && !fileName.equals("pom.xml"))
                || fileName.endsWith(".dita")
                || fileName.endsWith(".svg");
    }

    /**
     * Parses the file only if it may contain a command link or a comment for cmdlink. Other files are never reported as
     * malformed.
     */
    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scanResult = new ScanResult();
        String text = source.text();
        LinkFilter linkFilter = context.linkFilter();
        Predicate<String> mayBeLink =
                value -> linkFilter.recognizes(value) || (value.startsWith("&") && text.contains("<!ENTITY"));
        if (linkFilter.mayRecognizeElementsIn(text)
                || AttributeSearch.mayContain(text, "href", mayBeLink)
                || AttributeSearch.mayContain(text, "url", mayBeLink)
                || (text.contains("<url") && AttributeSearch.mayContain(text, "location", mayBeLink))
                || DIRECTIVE.matcher(text).find()) {
            Set<String> ids = new HashSet<>();
            XmlReader.read(
                    source,
                    element -> {
                        ids.add(element.get("id"));
                        findLink(source, element, linkFilter).ifPresent(scanResult::add);
                    },
                    scanResult::addComment);
            scanResult.addElementIds(() -> ids);
        }
        return scanResult;
    }

    private static Optional<LinkOccurrence> findLink(Source source, XmlElement element, LinkFilter linkFilter) {
        if (linkFilter.recognizes(element)) {
            StartTagSpans tag = new StartTagSpans(source, element.start());
            RawLink rawLink = new RawLink.Element(element, name -> decodedValue(element, tag, name));
            return Optional.of(LinkOccurrence.of(tag.span(), rawLink, LinkReplacer.KEEP)
                    .withMistake(unknownEntity(rawLink.subject())));
        }
        for (String name : URL_ATTRIBUTES) {
            if (element.attributes().containsKey(name)
                    && (!name.equals("location") || element.name().equals("url"))
                    && linkFilter.recognizes(element.get(name).strip())) {
                StartTagSpans tag = new StartTagSpans(source, element.start());
                RawLink rawLink =
                        new RawLink.Destination(decodedValue(element, tag, name).strip(), RawLink.Medium.XML);
                LinkReplacer replacer = replacer(element, tag, tag.valueOf(name).orElseThrow());
                return Optional.of(
                        LinkOccurrence.of(tag.span(), rawLink, replacer).withMistake(unknownEntity(element.get(name))));
            }
        }
        return Optional.empty();
    }

    /** Returns an attribute's value as the XML parser decoded it, mapped to its position in the source. */
    private static MappedText decodedValue(XmlElement element, StartTagSpans tag, String name) {
        return HtmlText.unescapeAttribute(
                        MappedText.of(tag.valueOf(name).orElse(tag.span())).replace(LINE_END_OR_TAB, unused -> " "))
                .decodedAs(element.get(name));
    }

    /**
     * Returns a replacer for a URL attribute. Only the {@code a} element of XHTML and SVG gets extra attributes. In
     * DITA, a {@code class} attribute would change the element's type.
     */
    private static LinkReplacer replacer(XmlElement element, StartTagSpans tag, SourceSpan value) {
        LinkReplacer replacer =
                new AttributeReplacer(value, tag.valueOf("class").orElse(null), element.get("class"));
        return element.name().equals("a")
                ? replacer
                : outputLink -> {
                    if (!outputLink.data().isEmpty()) {
                        throw new UnwritableException(
                                "<" + element.name() + "> can't hold prompts, messages or typed values");
                    }
                    return List.of(value.replaceWith(HtmlText.escapeAttribute(outputLink.href())));
                };
    }

    /** Returns a mistake if the value uses an entity whose declaration was not loaded, and null otherwise. */
    private static @Nullable Mistake unknownEntity(String value) {
        return value.indexOf(XmlReader.UNKNOWN_ENTITY) < 0
                ? null
                : Mistake.of(
                                Rule.UNVERIFIED,
                                "the link has an entity that is declared elsewhere, so it can't be checked")
                        .withAdvice("write its text into the link");
    }
}
