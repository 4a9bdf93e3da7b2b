package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the occurrences of an id in a file with a regular expression.
 *
 * @param regexTemplate a regular expression with {@code %1$s} in place of the id; each group that matches is an
 *     occurrence
 */
public record IdPattern(String regexTemplate) {
    public List<SourceSpan> find(String id, Source file) {
        return !file.text().contains(id)
                ? List.of()
                : Pattern.compile(regexTemplate.formatted(Pattern.quote(id)))
                        .matcher(file.text())
                        .results()
                        .flatMap(found -> IntStream.rangeClosed(1, found.groupCount())
                                .filter(group -> found.start(group) >= 0)
                                .mapToObj(group -> file.span(found.start(group), found.end(group))))
                        .toList();
    }

    /**
     * Returns a pattern for an id that is the value of an XML attribute, as in {@code <command id="app.open">}.
     *
     * @param elements the element names, separated by {@code |}
     */
    public static IdPattern ofAttribute(String elements, String attribute) {
        return new IdPattern("<(?:" + elements + ")\\b[^>]*?\\s" + attribute + "\\s*+=\\s*+[\"'](%1$s)[\"']");
    }
}
