package org.cmdlink.internal.format.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a string: its fixed parts, with something unknown between each two of them. The value of
 * <code>`app.${name}`</code> has the parts {@code app.} and an empty one.
 */
public record StringValue(List<String> parts) {
    public static final StringValue UNKNOWN = new StringValue(List.of("", ""));

    public static StringValue of(String text) {
        return new StringValue(List.of(text));
    }

    /** Returns the whole text, or empty if any of it is unknown. */
    public Optional<String> constant() {
        return parts.size() == 1 ? Optional.of(parts.get(0)) : Optional.empty();
    }

    public StringValue followedBy(StringValue other) {
        List<String> joined = new ArrayList<>(parts);
        joined.add(joined.remove(joined.size() - 1) + other.parts.get(0));
        joined.addAll(other.parts.subList(1, other.parts.size()));
        return new StringValue(joined);
    }

    /** Returns what the unknown parts would have to be for this string to equal a text, or empty if it can't. */
    public Optional<List<String>> fillingFor(String text) {
        String end = parts.get(parts.size() - 1);
        if (parts.size() == 1 || !text.startsWith(parts.get(0)) || !text.endsWith(end)) {
            return parts.equals(List.of(text)) ? Optional.of(List.of()) : Optional.empty();
        }
        List<String> filling = new ArrayList<>();
        int at = parts.get(0).length();
        for (int i = 1; i < parts.size(); i++) {
            int next = i == parts.size() - 1 ? text.length() - end.length() : text.indexOf(parts.get(i), at);
            if (next < at) {
                return Optional.empty();
            }
            filling.add(text.substring(at, next));
            at = next + parts.get(i).length();
        }
        return Optional.of(filling);
    }
}
