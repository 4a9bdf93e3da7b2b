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

/**
 * Collects the element ids of the page that an AsciiDoc document becomes: explicit ids, generated section ids, and ids
 * in raw HTML. Inline text is searched only when {@link #ids} is called.
 *
 * <p>Section ids mirror {@code Asciidoctor::Section.generate_id} in Asciidoctor 2.0.26.
 */
final class AsciiDocElementIds {
    /** Matches an id in inline text: {@code [[id]]}, {@code anchor:id[]}, {@code [#id]*text*} or {@code [id=id]}. */
    private static final Pattern INLINE_ID = Pattern.compile(
            "(?<!\\\\)(?:\\[\\[([\\p{Alpha}_:][\\w:.-]*+)(?=]]|,)|anchor:([\\w:.-]++)\\["
                    + "|\\[[\\w.-]*+#([\\w:-]++)[\\w.-]*+](?=[*_`#+^~\"'])|[\\[,] ?id=\"?([\\w:.-]++))",
            Pattern.UNICODE_CHARACTER_CLASS);

    /**
     * Matches what a section id omits from the title: the start of a macro, such as {@code link:a[}, and punctuation.
     */
    private static final Pattern NOT_IN_SECTION_ID =
            Pattern.compile("[a-z]++:[^\\s\\[]*+\\[|[^ \\w.-]", Pattern.UNICODE_CHARACTER_CLASS);

    private final Set<String> ids = new HashSet<>();
    private final List<String> textsWithBrackets = new ArrayList<>();
    private final List<String> textsWithTags = new ArrayList<>();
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

    void addText(InlineText text) {
        if (text.raw().indexOf('[') >= 0) {
            textsWithBrackets.add(text.raw());
        }
        if (text.raw().indexOf('<') >= 0) {
            textsWithTags.add(text.raw());
        }
    }

    /**
     * Adds a section whose id is generated from its title. By default, {@code First Steps} gets {@code _first_steps}.
     */
    void addSection(String title, AttributeScope scope) {
        sections.add(new Section(
                scope.expand(title).text(),
                attributeOrUnderscore(scope, "idprefix"),
                attributeOrUnderscore(scope, "idseparator")));
    }

    Set<String> ids() {
        Map<String, Integer> uses = new HashMap<>();
        for (Section section : sections) {
            String id = section.id();
            int count = uses.merge(id, 1, Integer::sum);
            ids.add(count == 1 ? id : id + section.separator + count);
        }
        for (String text : textsWithBrackets) {
            INLINE_ID
                    .matcher(text)
                    .results()
                    .forEach(anchor -> IntStream.rangeClosed(1, anchor.groupCount())
                            .mapToObj(anchor::group)
                            .filter(Objects::nonNull)
                            .forEach(ids::add));
        }
        textsWithTags.forEach(text -> ids.addAll(HtmlLinks.elementIds(text)));
        return ids;
    }

    private static String attributeOrUnderscore(AttributeScope scope, String name) {
        AttributeScope.Value value = scope.get(name);
        return value == null ? "_" : value.text();
    }
}
