package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds where a file spells an id.
 *
 * @param form a regular expression whose groups are the places, with {@code %1$s} for the id
 */
public record IdPattern(String form) {
    public List<SourceSpan> find(String id, Source file) {
        return !file.text().contains(id)
                ? List.of()
                : Pattern.compile(form.formatted(Pattern.quote(id)))
                        .matcher(file.text())
                        .results()
                        .flatMap(found -> IntStream.rangeClosed(1, found.groupCount())
                                .filter(group -> found.start(group) >= 0)
                                .mapToObj(group -> file.span(found.start(group), found.end(group))))
                        .toList();
    }

    /** An XML attribute, in one of some elements. */
    public static IdPattern ofAttribute(String elements, String attribute) {
        return new IdPattern("<(?:" + elements + ")\\b[^>]*?\\s" + attribute + "\\s*+=\\s*+[\"'](%1$s)[\"']");
    }
}
