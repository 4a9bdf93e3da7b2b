package org.cmdlink.internal.markup.asciidoc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Derives attributes such as {@code firstname}, {@code email} and {@code revnumber} from the author and revision
 * information in an AsciiDoc header.
 *
 * <p>Mirrors {@code parse_header_metadata} and {@code process_authors} of {@code Asciidoctor::Parser} in Asciidoctor
 * 2.0.26.
 */
final class AuthorAttributes {
    private static final String WORD = "\\w[\\w'.-]*+";

    /** Matches one to three names and an optional email address, such as {@code Ann Lee <ann@example.org>}. */
    private static final Pattern AUTHOR = Pattern.compile(
            "(" + WORD + "(?: ++" + WORD + "){0,2})(?: ++<([^>]++)>)?", Pattern.UNICODE_CHARACTER_CLASS);

    private static final List<List<String>> NAME_PARTS = List.of(
            List.of("firstname"), List.of("firstname", "lastname"), List.of("firstname", "middlename", "lastname"));

    private AuthorAttributes() {}

    /** Parses the line below the title, such as {@code First Last <email>; Another Author}. */
    static Map<String, String> parseAuthorLine(String line) {
        return mergeNumbered(splitAuthors(line)
                .map(entry -> {
                    Matcher parts = AUTHOR.matcher(entry);
                    Map<String, String> author =
                            parts.matches() ? nameAttributes(parts.group(1).split(" ++", 0)) : nameAttributes(entry);
                    if (parts.matches() && parts.group(2) != null) {
                        author.put("email", parts.group(2));
                    }
                    return author;
                })
                .toList());
    }

    /**
     * Parses the value of the attribute {@code author}, or of {@code authors} if {@code several} is true. These hold
     * names only.
     */
    static Map<String, String> parseAuthorEntry(String value, boolean several) {
        return mergeNumbered((several ? splitAuthors(value) : Stream.of(value))
                .filter(name -> !name.isBlank())
                .map(name -> nameAttributes(name.strip().split("\\s++", 3)))
                .toList());
    }

    /** Parses the line below the authors, such as {@code v1.0, date: remark}. */
    static Map<String, String> parseRevisionLine(String line) {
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

    private static Stream<String> splitAuthors(String authors) {
        return Stream.of(authors.split(";(?: |$)", -1)).filter(entry -> !entry.isEmpty());
    }

    private static Map<String, String> nameAttributes(String... names) {
        List<String> words =
                Stream.of(names).map(word -> word.replace('_', ' ')).toList();
        Map<String, String> author = new HashMap<>();
        for (int i = 0; i < words.size(); i++) {
            author.put(NAME_PARTS.get(words.size() - 1).get(i), words.get(i));
            author.merge("authorinitials", Character.toString(words.get(i).codePointAt(0)), String::concat);
        }
        author.put("author", String.join(" ", words));
        return author;
    }

    /**
     * Merges the attributes of all authors. The first author's have plain names, such as {@code email}. With several
     * authors, each also gets numbered ones, such as {@code email_1} and {@code email_2}.
     */
    private static Map<String, String> mergeNumbered(List<Map<String, String>> authors) {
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
