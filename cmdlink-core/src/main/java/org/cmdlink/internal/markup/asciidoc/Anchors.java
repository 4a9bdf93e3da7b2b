package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cmdlink.internal.markup.html.HtmlLinks;

/** Collects what gives the rendered page its element ids. Inline text is only searched once the ids are wanted. */
final class Anchors {
    private static final Pattern INLINE = Pattern.compile(
            "(?<!\\\\)(?:\\[\\[([\\p{Alpha}_:][\\w:.-]*+)(?=]]|,)|anchor:([\\w:.-]++)\\["
                    + "|\\[[\\w.-]*+#([\\w:-]++)[\\w.-]*+](?=[*_`#+^~\"'])|[\\[,] ?id=\"?([\\w:.-]++))",
            Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern NOT_IN_SECTION_ID =
            Pattern.compile("[a-z]++:[^\\s\\[]*+\\[|[^ \\w.-]", Pattern.UNICODE_CHARACTER_CLASS);

    private final Set<String> ids = new HashSet<>();
    private final List<String> texts = new ArrayList<>();
    private final List<String> html = new ArrayList<>();
    private final Map<String, Integer> sections = new HashMap<>();

    void add(String id) {
        ids.add(id);
    }

    void addText(Text text) {
        if (text.raw().indexOf('[') >= 0) {
            texts.add(text.raw());
        }
        if (text.raw().indexOf('<') >= 0) {
            html.add(text.raw());
        }
    }

    void addSection(String title, Scope scope) {
        String separator = setting(scope, "idseparator");
        String words = NOT_IN_SECTION_ID
                .matcher(scope.expand(title).text().toLowerCase(Locale.ROOT))
                .replaceAll("");
        String id = setting(scope, "idprefix")
                + String.join(separator, words.strip().split("[ .-]+"));
        int count = sections.merge(id, 1, Integer::sum);
        ids.add(count == 1 ? id : id + separator + count);
    }

    Set<String> ids() {
        for (String text : texts) {
            INLINE.matcher(text)
                    .results()
                    .forEach(anchor -> IntStream.rangeClosed(1, anchor.groupCount())
                            .mapToObj(anchor::group)
                            .filter(Objects::nonNull)
                            .forEach(ids::add));
        }
        html.forEach(text -> ids.addAll(HtmlLinks.ids(text)));
        return ids;
    }

    private static String setting(Scope scope, String name) {
        Scope.Value value = scope.get(name);
        return value == null ? "_" : value.text();
    }
}
