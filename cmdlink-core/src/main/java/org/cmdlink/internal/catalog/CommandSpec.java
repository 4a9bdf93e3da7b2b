package org.cmdlink.internal.catalog;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a command, or several merged.
 *
 * @param label the template of a link's label
 * @param href the template of an address; a command that has one is an ordinary link
 * @param scheme whether its id also serves as a URI scheme
 * @param bindings what hosts need to know of it, by their key in the catalog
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

    /** A command as manifests declare one. */
    public static CommandSpec of(
            CommandName name,
            @Nullable String title,
            @Nullable String description,
            Signature signature,
            Origin origin) {
        return new CommandSpec(name, title, description, null, null, false, signature, false, null, Map.of(), origin);
    }

    /** This command with what a later declaration says of it. */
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
