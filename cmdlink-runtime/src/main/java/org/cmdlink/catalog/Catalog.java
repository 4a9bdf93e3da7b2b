package org.cmdlink.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A collection of {@link Command}s, each with an id by which links call it. Add it to a {@link CatalogFactory}
 * to have the links to its commands checked.
 *
 * <p>This class is thread-safe. A change takes effect with the next document that is converted.
 */
public final class Catalog {
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Map<String, Set<String>> sets = new TreeMap<>();

    /** Creates an empty catalog. */
    public Catalog() {}

    /** Adds a command under the given id, replacing any command that already has that id. */
    public synchronized void addCommand(String id, Command command) {
        commands.put(requireNonNull(id), requireNonNull(command));
    }

    /** Returns the command with the given id, or null if there is none. */
    public synchronized @Nullable Command getCommand(String id) {
        return commands.get(id);
    }

    /** Returns the ids of this catalog's commands, in the order in which they were added. */
    public synchronized List<String> getNames() {
        return List.copyOf(commands.keySet());
    }

    /**
     * Adds ids to a named set, and creates the set if needed. A parameter in any catalog can accept the set's ids
     * through {@link Parameter#withSet}.
     */
    public synchronized void addIds(String set, Collection<String> ids) {
        sets.computeIfAbsent(set, unused -> new TreeSet<>()).addAll(ids);
    }

    /**
     * Adds the commands and sets of another catalog.
     *
     * @param prefix the text before each id in a link, such as {@code git:}
     */
    synchronized void addAll(Catalog other, String prefix) {
        other.commands.forEach((id, command) -> {
            if (commands.putIfAbsent(id, command) != null) {
                throw new IllegalArgumentException("the command '" + prefix + id + "' is declared twice");
            }
        });
        other.sets.forEach(this::addIds);
    }

    /**
     * Returns the value of the {@code commands} key for a catalog file, and merges this catalog's sets into
     * {@code allSets}.
     */
    synchronized Map<String, Object> toDeclarations(Map<String, Set<String>> allSets) {
        sets.forEach((name, ids) ->
                allSets.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(ids));
        Map<String, Object> declared = new LinkedHashMap<>();
        commands.forEach((id, command) -> declared.put(id, command.details()));
        return declared;
    }
}
