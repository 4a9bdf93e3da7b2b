package org.cmdlink.internal.format;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The start tag of an XML element. Names keep their namespace prefixes.
 *
 * @param parent the enclosing element, or null for the root
 * @param start the offset of the tag's {@code <}
 */
public record XmlElement(
        String name,
        Map<String, String> attributes,
        @Nullable XmlElement parent,
        int start) {
    /** Returns an attribute's value, or an empty string if the attribute is missing. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Returns the enclosing elements, innermost first. */
    public Stream<XmlElement> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, XmlElement::parent);
    }
}
