package org.cmdlink.internal.catalog;

import java.util.Optional;

/** A command's id, and the name of its catalog, which is empty for the default one. */
public record CommandName(String catalog, String id) {
    public static CommandName of(String id) {
        return new CommandName("", id);
    }

    /** Reads {@code id} or {@code catalog:id}. Empty for a second colon or an empty half. */
    public static Optional<CommandName> parse(String name) {
        int colon = name.indexOf(':');
        if (name.isEmpty() || colon == 0 || name.endsWith(":") || colon != name.lastIndexOf(':')) {
            return Optional.empty();
        }
        return Optional.of(colon < 0 ? of(name) : new CommandName(name.substring(0, colon), name.substring(colon + 1)));
    }

    @Override
    public String toString() {
        return catalog.isEmpty() ? id : catalog + ":" + id;
    }
}
