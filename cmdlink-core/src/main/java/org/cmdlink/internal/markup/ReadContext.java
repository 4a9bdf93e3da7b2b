package org.cmdlink.internal.markup;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.text.Source;

/**
 * What a reader needs besides the document.
 *
 * @param attributes AsciiDoc attributes that are set from outside, as Asciidoctor's API takes them
 */
public record ReadContext(Interest interest, Neighbours neighbours, Map<String, String> attributes) {
    public ReadContext resolvingBy(BiFunction<Source, String, Path> resolver) {
        return new ReadContext(interest, neighbours.resolvingBy(resolver), attributes);
    }
}
