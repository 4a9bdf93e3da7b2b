package org.cmdlink.internal.editor;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Percent;

/** The ways in which some link, in some markup, needs a value written. Which one is right is found by reading it back. */
final class Escapes {

    private static final List<UnaryOperator<String>> OF_SYNTAXES = List.of(
            text -> text,
            Escapes::percent,
            Json::quote,
            Escapes::eclipse,
            text -> percent(eclipse(text)),
            text -> percent(Json.escape(text).replace("%", "\\u0025")));
    private static final List<UnaryOperator<String>> OF_MARKUPS = List.of(text -> text, Html::attribute, Json::escape);

    /** The plainest first. */
    static final List<UnaryOperator<String>> ALL = OF_MARKUPS.stream()
            .flatMap(outer ->
                    OF_SYNTAXES.stream().<UnaryOperator<String>>map(inner -> text -> outer.apply(inner.apply(text))))
            .toList();

    private Escapes() {}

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

    private static String percent(String text) {
        return Percent.encode(text, "/");
    }

    private static String eclipse(String text) {
        return text.replaceAll("[(),=%]", "%$0");
    }
}
