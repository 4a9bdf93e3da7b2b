package org.cmdlink.internal.catalog;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a command, or the result of merging several.
 *
 * @param label the template of a link's label
 * @param href the template of a URL; a command that has one becomes an ordinary link
 * @param scheme whether the command's id also serves as a URI scheme
 * @param bindings the host-specific sections of the declaration, by their key in the catalog
 */
public record CommandSpec(
        CommandName name,
        @Nullable String title,
        @Nullable String description,
        @Nullable Template label,
        @Nullable Template href,
        boolean scheme,
        Signature signature,
        boolean deprecated,
        @Nullable String replacedBy,
        Map<String, Map<String, String>> bindings,
        Origin origin) {

    /** Creates a command with only the properties that manifests declare. */
    public static CommandSpec of(
            CommandName name,
            @Nullable String title,
            @Nullable String description,
            Signature signature,
            Origin origin) {
        return new CommandSpec(name, title, description, null, null, false, signature, false, null, Map.of(), origin);
    }

    /** Merges a later declaration into this one. The properties that the later one sets take precedence. */
    CommandSpec refinedBy(CommandSpec later) {
        Map<String, Map<String, String>> allBindings = new HashMap<>(bindings);
        allBindings.putAll(later.bindings);
        return new CommandSpec(
                name,
                later.title == null ? title : later.title,
                later.description == null ? description : later.description,
                later.label == null ? label : later.label,
                later.href == null ? href : later.href,
                scheme || later.scheme,
                signature.refinedBy(later.signature),
                deprecated || later.deprecated,
                later.replacedBy == null ? replacedBy : later.replacedBy,
                allBindings,
                later.origin.builtIn() ? origin : later.origin);
    }
}
