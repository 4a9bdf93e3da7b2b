package org.cmdlink.internal.markup;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.text.Source;

/**
 * The settings and services that a {@link Markup} needs to read a document.
 *
 * @param attributes the AsciiDoc attributes that are set outside the document, in the form that Asciidoctor's API takes
 */
public record ReadContext(LinkFilter linkFilter, IncludeResolver includeResolver, Map<String, String> attributes) {
    /** Returns a copy that resolves the paths of included files with the given function. */
    public ReadContext withPathResolver(BiFunction<Source, String, Optional<Path>> resolver) {
        return new ReadContext(linkFilter, includeResolver.withPathResolver(resolver), attributes);
    }
}
