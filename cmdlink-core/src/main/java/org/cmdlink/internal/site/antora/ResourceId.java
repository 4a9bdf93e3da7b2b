package org.cmdlink.internal.site.antora;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Antora's name for a file, {@code version@component:module:family$path}. A part that is left out is empty. */
record ResourceId(String version, String component, String module, String family, String path) {
    private static final Pattern FORM = Pattern.compile(
            "(?s)(?:([^@:$]++)@)?(?:(?:([^@:$]++):)?([^@:$]*+):)?(?:(page|partial|example|attachment|image)\\$)?(.*)");

    static ResourceId parse(String text) {
        Matcher parts = FORM.matcher(text);
        List<String> groups = parts.matches()
                ? IntStream.rangeClosed(1, 5)
                        .mapToObj(group -> requireNonNullElse(parts.group(group), ""))
                        .toList()
                : List.of("", "", "", "", text);
        // A component without a module means its root module.
        String module = groups.get(2).isEmpty() && !groups.get(1).isEmpty() ? "ROOT" : groups.get(2);
        return new ResourceId(groups.get(0), groups.get(1), module, groups.get(3), groups.get(4));
    }

    boolean isOnlyPath() {
        return (version + component + module + family).isEmpty();
    }
}
