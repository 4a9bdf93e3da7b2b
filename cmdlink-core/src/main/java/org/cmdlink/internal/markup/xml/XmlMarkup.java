package org.cmdlink.internal.markup.xml;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.markup.html.AttributeSearch;
import org.cmdlink.internal.markup.html.AttributeSlot;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;
import org.cmdlink.internal.xml.XmlElement;
import org.cmdlink.internal.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** Reads XML. A link is an attribute that holds an address, or an element that some syntax takes for one. */
public final class XmlMarkup implements Markup {
    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+" + Scan.DIRECTIVE);
    private static final List<String> ADDRESSES = List.of("href", "xlink:href", "url");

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
        Written whole = new Written.Element(element);
        if (interest.claims(whole)) {
            Span tag = new StartTag(source, element.start()).span();
            return Optional.of(new Occurrence(
                    tag,
                    tag,
                    whole,
                    unknownEntity(String.join(" ", element.attributes().values())),
                    Slot.KEEP));
        }
        for (String name : ADDRESSES) {
            Written written = new Written.Destination(element.get(name).strip(), Written.Context.XML);
            if (element.attributes().containsKey(name) && interest.claims(written)) {
                StartTag tag = new StartTag(source, element.start());
                Span value = tag.valueOf(name).orElseThrow();
                return Optional.of(new Occurrence(
                        tag.span(), value, written, unknownEntity(element.get(name)), slot(element, tag, value)));
            }
        }
        return Optional.empty();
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

    private static @Nullable Flaw unknownEntity(String value) {
        return value.indexOf(XmlReader.UNKNOWN_ENTITY) < 0
                ? null
                : new Flaw(
                        Flaw.Kind.UNRESOLVED,
                        "the link has an entity that is declared elsewhere, so it can't be checked",
                        "write its text into the link",
                        List.of());
    }
}
