package org.cmdlink.internal.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a list or a mapping that is written as one text, in a flag, a pom or a Maven property. */
public final class SettingText {
    private SettingText() {}

    /** Splits a list at its commas, except inside a glob's braces: <code>a.md,*.{adoc,rst}</code> has two items. */
    public static List<String> items(String text) {
        return items(List.of(text.split(",", -1)));
    }

    /** Returns the items of a list that Maven has already split at every comma, or no items for null. */
    public static List<String> items(@Nullable List<? extends @Nullable String> pieces) {
        List<String> items = new ArrayList<>();
        List<String> open = new ArrayList<>();
        for (String piece : requireNonNullElse(pieces, List.<String>of())) {
            open.add(requireNonNullElse(piece, ""));
            String item = String.join(",", open);
            if (item.replace("}", "").length() <= item.replace("{", "").length()) {
                items.add(item);
                open.clear();
            }
        }
        // A brace that is never closed joins nothing.
        items.addAll(open);
        return items;
    }

    /** Returns the entries that items such as {@code edition=pro} give. A name alone gets the empty value. */
    public static Map<String, String> entries(List<String> items) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String item : items) {
            String[] halves = item.split("=", 2);
            entries.put(halves[0].strip(), halves.length == 1 ? "" : halves[1]);
        }
        return entries;
    }
}
