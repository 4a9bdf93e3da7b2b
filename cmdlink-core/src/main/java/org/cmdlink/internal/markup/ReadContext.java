package org.cmdlink.internal.markup;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.text.Source;

/**
 * What a reader needs besides the document.
 *
 * @param attributes AsciiDoc attributes that are set from outside, as Asciidoctor's API takes them
 */
public record ReadContext(LinkFilter linkFilter, IncludeResolver includeResolver, Map<String, String> attributes) {
    public ReadContext resolvingBy(BiFunction<Source, String, Path> resolver) {
        return new ReadContext(linkFilter, includeResolver.resolvingBy(resolver), attributes);
    }
}
