package org.cmdlink.internal.site.antora;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An Antora resource ID, which names a file as {@code version@component:module:family$path}. An omitted part is the
 * empty string. Mirrors {@code parseResourceId} in Antora 3.1.15.
 */
record AntoraResourceId(String version, String component, String module, String family, String path) {
    /** Matches {@code 2.0@server:admin:partial$intro.adoc} or just {@code intro.adoc}, with one group for each part. */
    private static final Pattern SYNTAX = Pattern.compile(
            "(?s)(?:([^@:$]++)@)?(?:(?:([^@:$]++):)?([^@:$]*+):)?(?:(page|partial|example|attachment|image)\\$)?(.*)");

    static AntoraResourceId parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        List<String> groups = parts.matches()
                ? IntStream.rangeClosed(1, 5)
                        .mapToObj(group -> requireNonNullElse(parts.group(group), ""))
                        .toList()
                : List.of("", "", "", "", text);
        // An ID that names a component but no module refers to that component's ROOT module.
        String module = groups.get(2).isEmpty() && !groups.get(1).isEmpty() ? "ROOT" : groups.get(2);
        return new AntoraResourceId(groups.get(0), groups.get(1), module, groups.get(3), groups.get(4));
    }

    boolean isOnlyPath() {
        return (version + component + module + family).isEmpty();
    }
}
