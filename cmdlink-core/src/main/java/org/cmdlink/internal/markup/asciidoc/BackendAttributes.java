package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Map;

/** The attributes that Asciidoctor derives from {@code backend} and {@code doctype}. */
final class BackendAttributes {
    private BackendAttributes() {}

    /** Those with a value, which follow from the back end's name. */
    static Map<String, String> traits(String typed) {
        String name = switch (typed) {
            case "html", "xhtml", "xhtml5" -> "html5";
            case "docbook" -> "docbook5";
            default -> typed;
        };
        String base = name.equals("pdf") || name.equals("epub3") ? "html" : name.replaceFirst("\\d++$", "");
        String type = switch (name) {
            case "docbook5" -> "xml";
            case "manpage" -> "man";
            default -> name.replaceFirst("\\d++$", "");
        };
        return Map.of("backend", name, "basebackend", base, "filetype", type, "outfilesuffix", "." + type);
    }

    /** Those that are only there to be tested, such as {@code doctype-book}. */
    static List<String> flags(Scope scope) {
        String doctype = "doctype-" + scope.text("doctype");
        String backend = "backend-" + scope.text("backend");
        String base = "basebackend-" + scope.text("basebackend");
        return List.of(
                doctype,
                backend,
                base,
                backend + "-" + doctype,
                base + "-" + doctype,
                "filetype-" + scope.text("filetype"));
    }
}
