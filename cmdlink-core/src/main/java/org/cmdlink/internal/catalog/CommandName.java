package org.cmdlink.internal.catalog;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A command's id and the name of its catalog. The default catalog has an empty name. */
public record CommandName(String catalog, String id) {
    public static CommandName of(String id) {
        return new CommandName("", id);
    }

    /** Parses {@code id} or {@code catalog:id}. Returns empty if there is a second colon, or if a part is empty. */
    public static Optional<CommandName> parse(String name) {
        int colon = name.indexOf(':');
        if (name.isEmpty() || colon == 0 || name.endsWith(":") || colon != name.lastIndexOf(':')) {
            return Optional.empty();
        }
        return Optional.of(colon < 0 ? of(name) : new CommandName(name.substring(0, colon), name.substring(colon + 1)));
    }

    /** Compares both parts. The JVM is slow to link a record's generated method, and every run would pay for that. */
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
