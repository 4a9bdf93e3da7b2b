package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * The entries between the brackets of an AsciiDoc macro or of a block's attribute line, such as {@code first, "second,
 * quoted", name=value}.
 *
 * <p>Mirrors {@code Asciidoctor::AttributeList} in Asciidoctor 2.0.26.
 */
record AttributeList(List<Entry> entries) {
    private static final Pattern NAME = Pattern.compile("(\\w[\\w.-]*+)\\s*+=\\s*+", Pattern.UNICODE_CHARACTER_CLASS);

    /**
     * One entry of an attribute list.
     *
     * @param name the name, or null for a positional entry
     * @param value the value without its quotes
     * @param start the index in the parsed text where the value starts, including an opening quote
     * @param end the index after the value, including a closing quote
     */
    record Entry(@Nullable String name, String value, int start, int end) {
        /** Returns the name and the value with their source positions. {@code list} is the text that was parsed. */
        RawLink.Argument toWord(MappedText list) {
            MappedText raw = list.slice(start, end);
            int nameStart = name == null
                    ? 0
                    : list.text().lastIndexOf(name, list.text().lastIndexOf('=', start - 1) - name.length());
            return new RawLink.Argument(
                    name == null ? null : list.slice(nameStart, nameStart + name.length()),
                    raw.text().equals(value)
                            ? raw
                            : raw.slice(1, end - start - 1).decodedAs(value));
        }
    }

    static AttributeList parse(String text) {
        return parse(text, text);
    }

    /** Parses a text in which some parts are masked, and takes the values from the original text, which is as long. */
    static AttributeList parse(String text, String original) {
        List<Entry> entries = new ArrayList<>();
        Matcher name = NAME.matcher(text);
        Map<Character, ForwardSearch> closingQuotes = new HashMap<>();
        for (int at = skipSpace(text, 0); at < text.length(); ) {
            String key = name.region(at, text.length()).lookingAt() ? name.group(1) : null;
            int start = key == null ? at : name.end();
            char quote = start < text.length() ? text.charAt(start) : ' ';
            int close = quote != '"' && quote != '\''
                    ? -1
                    : closingQuotes
                            .computeIfAbsent(
                                    quote, q -> ForwardSearch.of(text, "" + q, i -> text.charAt(i - 1) != '\\'))
                            .next(start + 1);
            Entry entry;
            if (close >= 0) {
                entry = new Entry(
                        key, original.substring(start + 1, close).replace("\\" + quote, "" + quote), start, close + 1);
            } else {
                int comma = text.indexOf(',', start);
                String value = original.substring(start, comma < 0 ? text.length() : comma)
                        .stripTrailing();
                entry = new Entry(key, value, start, start + value.length());
            }
            entries.add(entry);
            at = skipSpace(text, entry.end);
            at = text.startsWith(",", at) ? skipSpace(text, at + 1) : at;
        }
        return new AttributeList(entries);
    }

    /** Returns the first entry, or null if the list is empty or starts with a named entry. */
    @Nullable
    Entry first() {
        return entries.isEmpty() || entries.get(0).name != null ? null : entries.get(0);
    }

    /** Returns the last entry with this name, or null if there is none. */
    @Nullable
    Entry entry(String name) {
        return entries.stream()
                .filter(entry -> name.equals(entry.name))
                .reduce((a, b) -> b)
                .orElse(null);
    }

    /** Returns the value of the last entry with this name, or null if there is none. */
    @Nullable
    String named(String name) {
        Entry entry = entry(name);
        return entry == null ? null : entry.value;
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }
}
