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

/** Reads XML. A link is an attribute that holds an address, or an element that some syntax takes for one. */
public final class XmlMarkup implements Markup {
    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+" + ScanResult.DIRECTIVE);
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|[\\n\\t]");
    private static final List<String> ADDRESSES = List.of("href", "xlink:href", "url", "location");

    @Override
    public boolean reads(String fileName) {
        return (fileName.endsWith(".xml") && !fileName.equals("pom.xml"))
                || fileName.endsWith(".dita")
                || fileName.endsWith(".svg");
    }

    /** A file with nothing of ours in it is not parsed, so it may be as broken as it likes. */
    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        String text = source.text();
        LinkFilter linkFilter = context.linkFilter();
        Predicate<String> wanted =
                value -> linkFilter.claims(value) || (value.startsWith("&") && text.contains("<!ENTITY"));
        if (linkFilter.mayClaimElementsIn(text)
                || AttributeSearch.finds(text, "href", wanted)
                || AttributeSearch.finds(text, "url", wanted)
                || (text.contains("<url") && AttributeSearch.finds(text, "location", wanted))
                || DIRECTIVE.matcher(text).find()) {
            Set<String> ids = new HashSet<>();
            XmlReader.read(
                    source,
                    element -> {
                        ids.add(element.get("id"));
                        occurrence(source, element, linkFilter).ifPresent(scan::add);
                    },
                    scan::addComment);
            scan.addElementIds(() -> ids);
        }
        return scan;
    }

    private static Optional<LinkOccurrence> occurrence(Source source, XmlElement element, LinkFilter linkFilter) {
        if (linkFilter.claims(element)) {
            StartTag tag = new StartTag(source, element.start());
            RawLink whole = new RawLink.Element(element, name -> valueOf(element, tag, name));
            return Optional.of(LinkOccurrence.of(tag.span(), whole, LinkReplacer.KEEP)
                    .withMistake(unknownEntity(whole.subject())));
        }
        for (String name : ADDRESSES) {
            if (element.attributes().containsKey(name)
                    && (!name.equals("location") || element.name().equals("url"))
                    && linkFilter.claims(element.get(name).strip())) {
                StartTag tag = new StartTag(source, element.start());
                RawLink written =
                        new RawLink.Destination(valueOf(element, tag, name).strip(), RawLink.Medium.XML);
                LinkReplacer replacer = replacer(element, tag, tag.valueOf(name).orElseThrow());
                return Optional.of(
                        LinkOccurrence.of(tag.span(), written, replacer).withMistake(unknownEntity(element.get(name))));
            }
        }
        return Optional.empty();
    }

    private static MappedText valueOf(XmlElement element, StartTag tag, String name) {
        return HtmlText.unescapeAttribute(
                        MappedText.of(tag.valueOf(name).orElse(tag.span())).replace(LINE_END, unused -> " "))
                .decodedAs(element.get(name));
    }

    /** Only the {@code a} of XHTML and SVG may take further attributes. In DITA, a class would change the element's type. */
    private static LinkReplacer replacer(XmlElement element, StartTag tag, SourceSpan value) {
        LinkReplacer replacer =
                new AttributeReplacer(value, tag.valueOf("class").orElse(null), element.get("class"));
        return element.name().equals("a")
                ? replacer
                : anchor -> {
                    if (!anchor.data().isEmpty()) {
                        throw new UnwritableException(
                                "<" + element.name() + "> can't carry prompts, messages or typed values");
                    }
                    return List.of(value.replaceWith(HtmlText.attribute(anchor.href())));
                };
    }

    private static @Nullable Mistake unknownEntity(String value) {
        return value.indexOf(XmlReader.UNKNOWN_ENTITY) < 0
                ? null
                : Mistake.of(
                                Rule.UNVERIFIED,
                                "the link has an entity that is declared elsewhere, so it can't be checked")
                        .withAdvice("write its text into the link");
    }
}
