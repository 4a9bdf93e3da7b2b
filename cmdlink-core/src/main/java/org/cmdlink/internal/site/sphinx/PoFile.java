package org.cmdlink.internal.site.sphinx;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/**
 * Parses the translations in a gettext {@code .po} file. It returns those that Sphinx renders, and so leaves out the
 * header and each entry that is fuzzy or obsolete. Mirrors {@code PoFileParser} and {@code write_mo} in Babel 2.10.
 */
final class PoFile {
    /** Matches {@code msgstr "text"} or a continuation line. Group 1 is the keyword, and group 2 the text. */
    private static final Pattern STRING = Pattern.compile("\\s*+(msg\\w++(?:\\[\\d++])?)?\\s*+\"(.*)\"\\s*+");

    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"nrt])");

    private final Source source;
    private final List<Translation> translations = new ArrayList<>();
    private final Map<String, MappedText.Builder> strings = new HashMap<>();
    private final List<String> locations = new ArrayList<>();
    private boolean fuzzy;

    /**
     * One translated message.
     *
     * @param locations the paths in the entry's {@code #:} comments, without their line numbers
     */
    record Translation(MappedText text, List<String> locations) {}

    private PoFile(Source source) {
        this.source = source;
    }

    static List<Translation> parse(Source source) {
        return new PoFile(source).readEntries();
    }

    /** Escapes the text of an edit that is made inside a quoted string. */
    static Edit escape(Edit edit) {
        String text = edit.text().replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\R", "\\\\n");
        return new Edit(edit.start(), edit.end(), text);
    }

    private List<Translation> readEntries() {
        String keyword = "";
        for (MappedText line : MappedText.of(source).lines()) {
            Matcher string = STRING.matcher(line.text());
            if (string.matches()) {
                keyword = requireNonNullElse(string.group(1), keyword);
                if (string.group(1) != null && !keyword.startsWith("msgstr") && strings.containsKey("msgstr")) {
                    endEntry();
                }
                strings.computeIfAbsent(keyword, unused -> MappedText.builder(source))
                        .append(line.slice(string.start(2), string.end(2)).replace(ESCAPE, PoFile::unescape));
            } else {
                readComment(line.text().strip());
            }
        }
        endEntry();
        return translations;
    }

    private void readComment(String line) {
        if (line.startsWith("#~") || (line.startsWith("#") && !strings.isEmpty())) {
            endEntry();
        }
        if (line.startsWith("#,")) {
            fuzzy |= line.contains("fuzzy");
        } else if (line.startsWith("#:")) {
            Stream.of(line.substring(2).strip().split("\\s++", -1))
                    .forEach(location -> locations.add(location.replaceFirst(":\\d++$", "")));
        }
    }

    private void endEntry() {
        MappedText.Builder id = strings.get("msgid");
        MappedText.Builder text = strings.get("msgstr");
        if (!fuzzy && id != null && text != null && !id.build().text().isEmpty()) {
            translations.add(new Translation(text.build(), List.copyOf(locations)));
        }
        strings.clear();
        locations.clear();
        fuzzy = false;
    }

    private static String unescape(MatchResult escape) {
        return switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default -> escape.group(1);
        };
    }
}
