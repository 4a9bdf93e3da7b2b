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
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.AttributeSearch;
import org.cmdlink.internal.markup.html.AttributeSlot;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads XML. A link is an attribute that holds an address, or an element that some syntax takes for one. */
public final class XmlMarkup implements Markup {
    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+" + Scan.DIRECTIVE);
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
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        String text = source.text();
        Interest interest = context.interest();
        Predicate<String> wanted =
                value -> interest.claims(value) || (value.startsWith("&") && text.contains("<!ENTITY"));
        if (interest.mayClaimElementsIn(text)
                || AttributeSearch.finds(text, "href", wanted)
                || AttributeSearch.finds(text, "url", wanted)
                || (text.contains("<url") && AttributeSearch.finds(text, "location", wanted))
                || DIRECTIVE.matcher(text).find()) {
            Set<String> ids = new HashSet<>();
            XmlReader.read(
                    source,
                    element -> {
                        ids.add(element.get("id"));
                        occurrence(source, element, interest).ifPresent(scan::add);
                    },
                    scan::addComment);
            scan.addAnchors(() -> ids);
        }
        return scan;
    }

    private static Optional<Occurrence> occurrence(Source source, XmlElement element, Interest interest) {
        if (interest.claims(element)) {
            StartTag tag = new StartTag(source, element.start());
            Written whole = new Written.Element(element, name -> valueOf(element, tag, name));
            return Optional.of(Occurrence.of(tag.span(), whole, Slot.KEEP).with(unknownEntity(whole.subject())));
        }
        for (String name : ADDRESSES) {
            if (element.attributes().containsKey(name)
                    && (!name.equals("location") || element.name().equals("url"))
                    && interest.claims(element.get(name).strip())) {
                StartTag tag = new StartTag(source, element.start());
                Written written =
                        new Written.Destination(valueOf(element, tag, name).strip(), Written.Medium.XML);
                Slot slot = slot(element, tag, tag.valueOf(name).orElseThrow());
                return Optional.of(Occurrence.of(tag.span(), written, slot).with(unknownEntity(element.get(name))));
            }
        }
        return Optional.empty();
    }

    private static Excerpt valueOf(XmlElement element, StartTag tag, String name) {
        return Html.unescapeAttribute(
                        Excerpt.of(tag.valueOf(name).orElse(tag.span())).replace(LINE_END, unused -> " "))
                .readAs(element.get(name));
    }

    /** Only the {@code a} of XHTML and SVG may take further attributes. In DITA, a class would change the element's type. */
    private static Slot slot(XmlElement element, StartTag tag, Span value) {
        Slot slot = new AttributeSlot(value, tag.valueOf("class").orElse(null), element.get("class"));
        return element.name().equals("a")
                ? slot
                : anchor -> {
                    if (!anchor.data().isEmpty()) {
                        throw new UnwritableException(
                                "<" + element.name() + "> can't carry prompts, messages or typed values");
                    }
                    return List.of(value.replaceWith(Html.attribute(anchor.href())));
                };
    }

    private static @Nullable Mistake unknownEntity(String value) {
        return value.indexOf(XmlReader.UNKNOWN_ENTITY) < 0
                ? null
                : Mistake.of(
                                Rule.UNVERIFIED,
                                "the link has an entity that is declared elsewhere, so it can't be checked")
                        .advising("write its text into the link");
    }
}
