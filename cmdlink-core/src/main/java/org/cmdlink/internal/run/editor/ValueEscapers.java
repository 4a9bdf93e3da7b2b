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

/** The ways in which some link, in some markup, needs a value written. Which one is right is found by reading it back. */
final class ValueEscapers {

    private static final List<UnaryOperator<String>> OF_SYNTAXES = Stream.concat(
                    Stream.<UnaryOperator<String>>of(
                            text -> text, text -> PercentEncoding.encode(text, "/"), Json::quote),
                    Registry.all(Host::valueEscapers).stream())
            .toList();
    private static final List<UnaryOperator<String>> OF_MARKUPS =
            List.of(text -> text, HtmlText::attribute, Json::escape);

    /** The plainest first. */
    static final List<UnaryOperator<String>> ALL = OF_MARKUPS.stream()
            .flatMap(outer ->
                    OF_SYNTAXES.stream().<UnaryOperator<String>>map(inner -> text -> outer.apply(inner.apply(text))))
            .toList();

    private ValueEscapers() {}

    /** The characters of a value that may need any. */
    static String signsIn(String value) {
        return value.replaceAll("[A-Za-z0-9./_-]", "")
                .replaceAll("\\P{ASCII}", "é")
                .chars()
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
