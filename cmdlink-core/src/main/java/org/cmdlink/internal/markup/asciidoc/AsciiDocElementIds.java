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

/** Collects what gives the rendered page its element ids. Text is only searched once the ids are wanted. */
final class AsciiDocElementIds {
    private static final Pattern INLINE = Pattern.compile(
            "(?<!\\\\)(?:\\[\\[([\\p{Alpha}_:][\\w:.-]*+)(?=]]|,)|anchor:([\\w:.-]++)\\["
                    + "|\\[[\\w.-]*+#([\\w:-]++)[\\w.-]*+](?=[*_`#+^~\"'])|[\\[,] ?id=\"?([\\w:.-]++))",
            Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern NOT_IN_SECTION_ID =
            Pattern.compile("[a-z]++:[^\\s\\[]*+\\[|[^ \\w.-]", Pattern.UNICODE_CHARACTER_CLASS);

    private final Set<String> ids = new HashSet<>();
    private final List<String> texts = new ArrayList<>();
    private final List<String> html = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    private record Section(String title, String prefix, String separator) {
        String id() {
            String words =
                    NOT_IN_SECTION_ID.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
            return prefix + String.join(separator, words.strip().split("[ .-]+"));
        }
    }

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
        sections.add(
                new Section(scope.expand(title).text(), setting(scope, "idprefix"), setting(scope, "idseparator")));
    }

    Set<String> ids() {
        Map<String, Integer> uses = new HashMap<>();
        for (Section section : sections) {
            String id = section.id();
            int count = uses.merge(id, 1, Integer::sum);
            ids.add(count == 1 ? id : id + section.separator + count);
        }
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
