package org.cmdlink.internal.markup.asciidoc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The attributes that Asciidoctor derives from a header's authors and revision. */
final class AuthorAttributes {
    private static final String WORD = "\\w[\\w'.-]*+";
    private static final Pattern AUTHOR = Pattern.compile(
            "(" + WORD + "(?: ++" + WORD + "){0,2})(?: ++<([^>]++)>)?", Pattern.UNICODE_CHARACTER_CLASS);
    private static final List<List<String>> NAME_PARTS = List.of(
            List.of("firstname"), List.of("firstname", "lastname"), List.of("firstname", "middlename", "lastname"));

    private AuthorAttributes() {}

    /** Of the line under the title: {@code First Last <mail>; Another}. */
    static Map<String, String> ofAuthorLine(String line) {
        return numbered(split(line)
                .map(entry -> {
                    Matcher parts = AUTHOR.matcher(entry);
                    Map<String, String> author =
                            parts.matches() ? named(parts.group(1).split(" ++", 0)) : named(entry);
                    if (parts.matches() && parts.group(2) != null) {
                        author.put("email", parts.group(2));
                    }
                    return author;
                })
                .toList());
    }

    /** Of the entry {@code author} or {@code authors}, which has only names. */
    static Map<String, String> ofEntry(String value, boolean several) {
        return numbered((several ? split(value) : Stream.of(value))
                .filter(name -> !name.isBlank())
                .map(name -> named(name.strip().split("\\s++", 3)))
                .toList());
    }

    /** Of the line under the authors: {@code v1.0, date: remark}. */
    static Map<String, String> ofRevisionLine(String line) {
        Map<String, String> revision = new HashMap<>();
        int comma = line.indexOf(',');
        String[] rest = line.substring(comma + 1).split(",?: *+", 2);
        String date = rest[0].strip();
        if (comma >= 0) {
            revision.put(
                    "revnumber",
                    line.substring(0, comma).replaceFirst("^[^\\d{]*+", "").strip());
        }
        if (comma < 0 && date.startsWith("v")) {
            revision.put("revnumber", date.substring(1));
        } else if (!date.isEmpty()) {
            revision.put("revdate", date);
        }
        if (rest.length > 1) {
            revision.put("revremark", rest[1]);
        }
        return revision;
    }

    private static Stream<String> split(String authors) {
        return Stream.of(authors.split(";(?: |$)", -1)).filter(entry -> !entry.isEmpty());
    }

    private static Map<String, String> named(String... typed) {
        List<String> words =
                Stream.of(typed).map(word -> word.replace('_', ' ')).toList();
        Map<String, String> author = new HashMap<>();
        for (int i = 0; i < words.size(); i++) {
            author.put(NAME_PARTS.get(words.size() - 1).get(i), words.get(i));
            author.merge("authorinitials", Character.toString(words.get(i).codePointAt(0)), String::concat);
        }
        author.put("author", String.join(" ", words));
        return author;
    }

    /** The first author's attributes have no number, and one too if there are more. */
    private static Map<String, String> numbered(List<Map<String, String>> authors) {
        Map<String, String> all = new HashMap<>(authors.isEmpty() ? Map.of() : authors.get(0));
        for (int i = 0; i < authors.size(); i++) {
            String number = authors.size() == 1 ? "" : "_" + (i + 1);
            authors.get(i).forEach((name, value) -> all.put(name + number, value));
            all.merge("authors", authors.get(i).getOrDefault("author", ""), (earlier, next) -> earlier + ", " + next);
        }
        all.put("authorcount", String.valueOf(authors.size()));
        return all;
    }
}
