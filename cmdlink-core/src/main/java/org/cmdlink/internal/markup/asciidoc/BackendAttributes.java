package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Map;

/**
 * Computes the attributes that Asciidoctor derives from {@code backend} and {@code doctype}.
 *
 * <p>Mirrors {@code update_backend_attributes} and {@code update_doctype_attributes} of {@code Asciidoctor::Document}
 * in Asciidoctor 2.0.26.
 */
final class BackendAttributes {
    private BackendAttributes() {}

    /** Returns the attributes whose values follow from a backend's name, such as {@code filetype=xml} for DocBook. */
    static Map<String, String> forBackend(String backend) {
        String name = switch (backend) {
            case "html", "xhtml", "xhtml5" -> "html5";
            case "docbook" -> "docbook5";
            default -> backend;
        };
        String base = name.equals("pdf") || name.equals("epub3") ? "html" : name.replaceFirst("\\d++$", "");
        String type = switch (name) {
            case "docbook5" -> "xml";
            case "manpage" -> "man";
            default -> name.replaceFirst("\\d++$", "");
        };
        return Map.of("backend", name, "basebackend", base, "filetype", type, "outfilesuffix", "." + type);
    }

    /** Returns the names of the empty attributes that exist only for {@code ifdef}, such as {@code doctype-book}. */
    static List<String> flags(AttributeScope scope) {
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
