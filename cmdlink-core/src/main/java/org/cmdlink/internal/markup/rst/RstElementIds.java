package org.cmdlink.internal.markup.rst;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Collects the names of sections, targets and directives, and converts them to HTML element ids. For example,
 * {@code 1. Café Menu} becomes {@code cafe-menu}. Mirrors {@code nodes.make_id} in docutils 0.19.
 */
final class RstElementIds {
    /** Matches the embedded URL of a link in a title, or a non-ASCII character. */
    private static final Pattern IGNORED = Pattern.compile("<[^<>]*+>`|[^\\p{ASCII}]");

    private static final Pattern NON_ALPHANUMERIC = Pattern.compile("[^a-z0-9]++");
    private static final Pattern INVALID_AT_ENDS = Pattern.compile("^[-0-9]++|-$");

    private final List<String> names = new ArrayList<>();

    void add(String name) {
        names.add(name);
    }

    List<String> ids() {
        return names.stream().map(RstElementIds::toId).toList();
    }

    private static String toId(String name) {
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return INVALID_AT_ENDS
                .matcher(NON_ALPHANUMERIC
                        .matcher(IGNORED.matcher(plain).replaceAll(""))
                        .replaceAll("-"))
                .replaceAll("");
    }
}
