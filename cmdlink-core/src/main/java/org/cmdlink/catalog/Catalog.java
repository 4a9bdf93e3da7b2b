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

/** Commands by their ids. It is safe across threads, and converters see a change from their next document on. */
public final class Catalog {
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Map<String, Set<String>> sets = new TreeMap<>();

    /** An empty catalog. */
    public Catalog() {}

    /** Adds a command, in place of any that has this id. */
    public synchronized void addCommand(String id, Command command) {
        commands.put(requireNonNull(id), requireNonNull(command));
    }

    /** The command of an id, or null. */
    public synchronized @Nullable Command getCommand(String id) {
        return commands.get(id);
    }

    /** The ids, in the order in which they were added. */
    public synchronized List<String> getNames() {
        return List.copyOf(commands.keySet());
    }

    /** Adds to a set of ids, which parameters in any catalog may take. */
    public synchronized void addIds(String set, Collection<String> ids) {
        sets.computeIfAbsent(set, unused -> new TreeSet<>()).addAll(ids);
    }

    /** Gives the commands as a mapping, and adds the sets to those of other catalogs. */
    synchronized Map<String, Object> declare(Map<String, Set<String>> allSets) {
        sets.forEach((name, ids) ->
                allSets.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(ids));
        Map<String, Object> declared = new LinkedHashMap<>();
        commands.forEach((id, command) -> declared.put(id, command.details()));
        return declared;
    }
}
