package org.cmdlink.internal.run.editor;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Lists the ways in which a value may need escaping, for every combination of link syntax and markup. Callers find the
 * right one by trying each and parsing the result.
 */
final class ValueEscapers {

    private static final List<UnaryOperator<String>> SYNTAX_ESCAPERS = Stream.concat(
                    Stream.<UnaryOperator<String>>of(
                            text -> text, text -> PercentEncoding.encode(text, "/"), Json::quote),
                    Registry.fromAllHosts(Host::valueEscapers).stream())
            .toList();
    private static final List<UnaryOperator<String>> MARKUP_ESCAPERS =
            List.of(text -> text, HtmlText::escapeAttribute, Json::escape);

    /** Each syntax's escaper combined with each markup's, the simplest first. */
    static final List<UnaryOperator<String>> ALL = MARKUP_ESCAPERS.stream()
            .flatMap(outer -> SYNTAX_ESCAPERS.stream()
                    .<UnaryOperator<String>>map(inner -> text -> outer.apply(inner.apply(text))))
            .toList();

    private ValueEscapers() {}

    /**
     * Returns the distinct characters of a value that may need escaping, sorted. All non-ASCII characters count as the
     * same one.
     */
    static String specialCharactersIn(String value) {
        return value.replaceAll("[A-Za-z0-9./_-]", "")
                .replaceAll("\\P{ASCII}", "é")
                .chars()
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
