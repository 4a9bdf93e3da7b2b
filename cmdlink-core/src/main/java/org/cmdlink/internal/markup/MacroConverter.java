package org.cmdlink.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cmdlink.internal.text.PercentEncoding;
import org.jspecify.annotations.Nullable;

/**
 * Converts AsciiDoc's macro to a URL, for a markup in which the macro is plain text. For example,
 * {@code cmd:app.open[Open,path=a.txt]} has the label {@code Open} and the URL {@code cmd:app.open?path=a.txt}.
 */
final class MacroConverter {
    /** Matches one entry such as {@code path=a.txt} or {@code "a, b"}: its name, and its value with or without quotes. */
    private static final Pattern ENTRY =
            Pattern.compile("\\G\\s*+(?:([\\w.-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"\\s*+(?=,|$)|([^,]*+))(?:,|$)");

    private static final Set<String> LINK_OPTIONS = Set.of("role", "title", "window");

    private final String name;
    private final List<Argument> arguments = new ArrayList<>();
    private String label = "";

    private record Argument(@Nullable String name, String value) {}

    MacroConverter(String name, String content) {
        this.name = name;
        for (Matcher entry = ENTRY.matcher(content); entry.find() && entry.start() < content.length(); ) {
            String value = entry.group(2) == null ? entry.group(3).strip() : entry.group(2);
            if (entry.start() == 0 && entry.group(1) == null) {
                label = value;
            } else {
                arguments.add(new Argument(entry.group(1), value));
            }
        }
    }

    String label() {
        return label;
    }

    String url() {
        String query = arguments.stream()
                .map(argument -> (argument.name == null ? "" : argument.name + "=")
                        + PercentEncoding.encode(argument.value, "/:"))
                .collect(Collectors.joining("&"));
        return "cmd:" + name + (arguments.isEmpty() ? "" : "?" + query);
    }

    /** Returns the call as a bracket link, which takes its label from the catalog as a macro without a label does. */
    String bracketLink() {
        return arguments.stream()
                .map(argument -> " " + (argument.name == null ? "" : argument.name + "=")
                        + (argument.value.matches("[\\w./:-]++") ? argument.value : '"' + argument.value + '"'))
                .collect(Collectors.joining("", "[=" + name, "]_"));
    }

    /** Returns whether the macro has nothing that only AsciiDoc understands, such as a role or an attribute reference. */
    boolean isPortable() {
        return !name.contains("{")
                && arguments.stream()
                        .noneMatch(argument -> (argument.name != null && LINK_OPTIONS.contains(argument.name))
                                || !argument.value.matches("[^{\"'\\\\]++"));
    }
}
