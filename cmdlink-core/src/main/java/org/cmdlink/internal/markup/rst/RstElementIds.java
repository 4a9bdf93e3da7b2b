package org.cmdlink.internal.markup.rst;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names in a document that become element ids: of sections, targets and directives. */
final class RstElementIds {
    private static final Pattern NOT_IN_NAME = Pattern.compile("<[^<>]*+>`|[^\\p{ASCII}]");
    private static final Pattern GAP = Pattern.compile("[^a-z0-9]++");
    private static final Pattern EDGES = Pattern.compile("^[-0-9]++|-$");

    private final List<String> names = new ArrayList<>();

    void add(String name) {
        names.add(name);
    }

    List<String> ids() {
        return names.stream().map(RstElementIds::id).toList();
    }

    private static String id(String name) {
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return EDGES.matcher(
                        GAP.matcher(NOT_IN_NAME.matcher(plain).replaceAll("")).replaceAll("-"))
                .replaceAll("");
    }
}
