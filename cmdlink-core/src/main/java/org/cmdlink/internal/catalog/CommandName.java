package org.cmdlink.internal.catalog;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

    /** Written out, as Java is slow to link that of a record and every run needs it. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CommandName name && catalog.equals(name.catalog) && id.equals(name.id);
    }

    @Override
    public int hashCode() {
        return 31 * catalog.hashCode() + id.hashCode();
    }

    @Override
    public String toString() {
        return catalog.isEmpty() ? id : catalog + ":" + id;
    }
}
