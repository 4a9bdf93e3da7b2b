package org.cmdlink.internal.format;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Reads XML as a stream of start tags. It never loads a DTD or an external entity, but it resolves HTML's named
 * entities.
 */
public final class XmlReader {
    /** Marks an entity that could not be resolved, such as one from an external DTD. The entity's name follows it. */
    public static final char UNKNOWN_ENTITY = '\uFFFC';

    /**
     * Matches an entity declaration in the file itself, such as {@code <!ENTITY app "Acme">}. A value that refers to
     * other entities doesn't match, so expansion can't grow exponentially.
     */
    private static final Pattern PLAIN_ENTITY =
            Pattern.compile("<!ENTITY\\s++([^\\s%]++)\\s++(?:\"([^\"&%<]{0,2000}+)\"|'([^'&%<]{0,2000}+)')");

    private XmlReader() {}

    public static void read(Source source, Consumer<XmlElement> elements) {
        read(source, elements, (span, text) -> {});
    }

    /**
     * Reads a file's start tags and comments.
     *
     * @throws UnreadableException if it is not well-formed
     */
    public static void read(Source source, Consumer<XmlElement> elements, BiConsumer<SourceSpan, String> comments) {
        try {
            XMLStreamReader xml = factory(source).createXMLStreamReader(new StringReader(source.text()));
            XmlElement open = null;
            int depth = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                int start = xml.getLocation().getCharacterOffset();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > Limits.NESTING) {
                        throw UnreadableException.nestedTooDeep("its elements");
                    }
                    open = new XmlElement(xml.getLocalName(), attributes(xml), open, start);
                    elements.accept(open);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open = requireNonNull(open).parent();
                    depth--;
                } else if (event == XMLStreamConstants.COMMENT) {
                    String text = xml.getText();
                    comments.accept(source.span(start, source.text().indexOf("-->", start) + 3), text);
                }
            }
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new UnreadableException(
                    "it is not well-formed XML" + (at == null ? "" : " at line " + at.getLineNumber()) + ": " + cause);
        }
    }

    private static XMLInputFactory factory(Source source) {
        Lazy<Map<String, String>> declared = Lazy.of(() -> PLAIN_ENTITY
                .matcher(source.text())
                .results()
                .collect(Collectors.toMap(
                        found -> found.group(1),
                        found -> requireNonNullElse(found.group(2), found.group(3)),
                        (first, second) -> first)));
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Limits.FILE_BYTES);
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, (long) Limits.FILE_BYTES);
        factory.setProperty(WstxInputProperties.P_UNDECLARED_ENTITY_RESOLVER, (XMLResolver)
                (publicId, systemId, base, name) -> resolveEntity(name, declared.get()));
        return factory;
    }

    private static String resolveEntity(String name, Map<String, String> declared) {
        String reference = "&" + name + ";";
        String text = declared.getOrDefault(name, HtmlText.unescapeAttribute(reference));
        return text.equals(reference) ? UNKNOWN_ENTITY + name : HtmlText.escape(text, c -> c == '&' || c == '<');
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return attributes;
    }
}
