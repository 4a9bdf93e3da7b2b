package org.cmdlink.internal.format;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A start tag. Names are as they are written, with their prefixes.
 *
 * @param start the offset of its {@code <}
 */
public record XmlElement(
        String name,
        Map<String, String> attributes,
        @Nullable XmlElement parent,
        int start) {
    /** An attribute's value, or an empty text. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Its parent, that one's parent, and so on. */
    public Stream<XmlElement> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, XmlElement::parent);
    }
}
