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

/** What stands between the brackets of a macro or above a block: {@code first, "second, quoted", name=value}. */
record AttributeList(List<Entry> entries) {
    private static final Pattern NAME = Pattern.compile("(\\w[\\w.-]*+)\\s*+=\\s*+", Pattern.UNICODE_CHARACTER_CLASS);

    /** A value without its quotes, and the indexes of its text with them. A name stands before that. */
    record Entry(@Nullable String name, String value, int start, int end) {
        /** With their places in the text that was parsed. */
        RawLink.Word in(MappedText list) {
            MappedText typed = list.slice(start, end);
            int nameStart = name == null
                    ? 0
                    : list.text().lastIndexOf(name, list.text().lastIndexOf('=', start - 1) - name.length());
            return new RawLink.Word(
                    name == null ? null : list.slice(nameStart, nameStart + name.length()),
                    typed.text().equals(value)
                            ? typed
                            : typed.slice(1, end - start - 1).decodedAs(value));
        }
    }

    static AttributeList parse(String text) {
        List<Entry> entries = new ArrayList<>();
        Matcher name = NAME.matcher(text);
        Map<Character, ForwardSearch> closers = new HashMap<>();
        for (int at = skipSpace(text, 0); at < text.length(); ) {
            String key = name.region(at, text.length()).lookingAt() ? name.group(1) : null;
            int start = key == null ? at : name.end();
            char quote = start < text.length() ? text.charAt(start) : ' ';
            int close = quote != '"' && quote != '\''
                    ? -1
                    : closers.computeIfAbsent(
                                    quote, q -> ForwardSearch.of(text, "" + q, i -> text.charAt(i - 1) != '\\'))
                            .next(start + 1);
            Entry entry;
            if (close >= 0) {
                entry = new Entry(
                        key, text.substring(start + 1, close).replace("\\" + quote, "" + quote), start, close + 1);
            } else {
                int comma = text.indexOf(',', start);
                String value =
                        text.substring(start, comma < 0 ? text.length() : comma).stripTrailing();
                entry = new Entry(key, value, start, start + value.length());
            }
            entries.add(entry);
            at = skipSpace(text, entry.end);
            at = text.startsWith(",", at) ? skipSpace(text, at + 1) : at;
        }
        return new AttributeList(entries);
    }

    /** The first entry, if it has no name. */
    @Nullable
    Entry first() {
        return entries.isEmpty() || entries.get(0).name != null ? null : entries.get(0);
    }

    /** The last entry of a name. */
    @Nullable
    Entry entry(String name) {
        return entries.stream()
                .filter(entry -> name.equals(entry.name))
                .reduce((a, b) -> b)
                .orElse(null);
    }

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
