package org.cmdlink.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A default catalog and named ones, with the contract of the class of this name in Apache Commons Chain. An application
 * that embeds a converter puts its commands here, and cmdlink's extensions use them where they find no catalog file.
 * It is safe across threads.
 *
 * <pre>{@code
 * Catalog git = new Catalog();
 * git.addCommand("sync", Command.titled("Synchronize"));
 * CatalogFactory.getInstance().addCatalog("git", git);
 * }</pre>
 */
public final class CatalogFactory {
    /** A factory holds only cmdlink's own final classes and text, so it never keeps its key from being collected. */
    private static final Map<@Nullable ClassLoader, CatalogFactory> INSTANCES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<String, Catalog> named = new LinkedHashMap<>();
    private @Nullable Catalog unnamed;

    private CatalogFactory() {}

    /** The one factory of the current thread's context class loader. */
    public static CatalogFactory getInstance() {
        return INSTANCES.computeIfAbsent(loader(), unused -> new CatalogFactory());
    }

    /** Forgets the factory of the current thread's context class loader. The next one is empty. */
    public static void clear() {
        INSTANCES.remove(loader());
    }

    /** The default catalog, or null if none was set. */
    public synchronized @Nullable Catalog getCatalog() {
        return unnamed;
    }

    /** Sets the default catalog, or removes it. */
    public synchronized void setCatalog(@Nullable Catalog catalog) {
        unnamed = catalog;
    }

    /** The catalog of a name, or null. */
    public synchronized @Nullable Catalog getCatalog(String name) {
        return named.get(name);
    }

    /** Adds a named catalog, in place of any that has this name. */
    public synchronized void addCatalog(String name, Catalog catalog) {
        named.put(requireNonNull(name), requireNonNull(catalog));
    }

    /** The names of the named catalogs, in the order in which they were added. */
    public synchronized List<String> getNames() {
        return List.copyOf(named.keySet());
    }

    /**
     * Looks {@code id} up in the default catalog only, and {@code catalog:id} in that catalog only.
     *
     * @return null if there is no such command
     * @throws IllegalArgumentException if the name has more than one colon
     */
    public @Nullable Command getCommand(String name) {
        int colon = name.indexOf(':');
        if (colon != name.lastIndexOf(':')) {
            throw new IllegalArgumentException("'" + name + "' has more than one colon; write id, or catalog:id");
        }
        Catalog catalog = colon < 0 ? getCatalog() : getCatalog(name.substring(0, colon));
        return catalog == null ? null : catalog.getCommand(name.substring(colon + 1));
    }

    /** All its catalogs as the text of a {@code cmdlink.yaml}, with which a build can check documents on its own. */
    public synchronized String toYaml() {
        Map<String, Set<String>> sets = new TreeMap<>();
        Map<String, Object> catalogs = new LinkedHashMap<>();
        named.forEach((name, catalog) -> catalogs.put(name, Map.of("commands", catalog.declare(sets))));
        Map<String, Object> commands = unnamed == null ? Map.of() : unnamed.declare(sets);
        return DeclarationMaps.text(new TreeMap<>(Map.of("catalogs", catalogs, "commands", commands, "sets", sets)))
                + "\n";
    }

    private static @Nullable ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? CatalogFactory.class.getClassLoader() : context;
    }
}
