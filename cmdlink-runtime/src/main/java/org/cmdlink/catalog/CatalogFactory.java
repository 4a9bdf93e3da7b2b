package org.cmdlink.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The registry of the {@link Catalog}s that an application declares in code: one default catalog and any number of
 * named ones. A {@link CatalogProvider} is given one to fill. The flexmark and Asciidoctor extensions use the one from
 * {@link #getInstance()} when they find no catalog file.
 *
 * <p>This class mirrors {@code org.apache.commons.chain.CatalogFactory} in Apache Commons Chain 1.2. It is thread-safe.
 *
 * <pre>{@code
 * Catalog git = new Catalog();
 * git.addCommand("sync", Command.titled("Synchronize"));
 * CatalogFactory.getInstance().addCatalog("git", git);
 * }</pre>
 */
public final class CatalogFactory {
    /**
     * The factory of each class loader. A factory holds only strings and cmdlink's own final classes, so it never
     * prevents its weak key from being garbage-collected.
     */
    private static final Map<@Nullable ClassLoader, CatalogFactory> INSTANCES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<String, Catalog> namedCatalogs = new LinkedHashMap<>();
    private @Nullable Catalog defaultCatalog;

    private CatalogFactory() {}

    /** Returns the factory of the current thread's context class loader, and creates it on first use. */
    public static CatalogFactory getInstance() {
        return INSTANCES.computeIfAbsent(contextClassLoader(), unused -> new CatalogFactory());
    }

    /**
     * Returns a new factory with all that the providers declare. Each provider fills an empty factory of its own, so none
     * can replace another's catalog. The factory of {@link #getInstance()} is not affected.
     *
     * @throws IllegalArgumentException if two providers declare the same command
     */
    public static CatalogFactory of(List<? extends CatalogProvider> providers) {
        CatalogFactory all = new CatalogFactory();
        Catalog unnamed = new Catalog();
        all.setCatalog(unnamed);
        for (CatalogProvider provider : providers) {
            CatalogFactory own = new CatalogFactory();
            provider.declare(own);
            unnamed.addAll(requireNonNullElse(own.getCatalog(), new Catalog()), "");
            own.namedCatalogs.forEach((name, catalog) -> all.namedCatalogs
                    .computeIfAbsent(name, unused -> new Catalog())
                    .addAll(catalog, name + ":"));
        }
        return all;
    }

    /**
     * Discards the factory of the current thread's context class loader. The next call of {@link #getInstance()}
     * returns an empty one.
     */
    public static void clear() {
        INSTANCES.remove(contextClassLoader());
    }

    /** Returns the default catalog, or null if none is set. */
    public synchronized @Nullable Catalog getCatalog() {
        return defaultCatalog;
    }

    /** Sets the default catalog, whose commands links call by their id alone. Null removes it. */
    public synchronized void setCatalog(@Nullable Catalog catalog) {
        defaultCatalog = catalog;
    }

    /** Returns the catalog with the given name, or null if there is none. */
    public synchronized @Nullable Catalog getCatalog(String name) {
        return namedCatalogs.get(name);
    }

    /**
     * Adds a named catalog, replacing any catalog that already has that name. Links call its commands as
     * {@code name:id}.
     */
    public synchronized void addCatalog(String name, Catalog catalog) {
        namedCatalogs.put(requireNonNull(name), requireNonNull(catalog));
    }

    /** Returns the names of the named catalogs, in the order in which they were added. */
    public synchronized List<String> getNames() {
        return List.copyOf(namedCatalogs.keySet());
    }

    /**
     * Returns the command with the given name, or null if there is none. A name such as {@code sync} is looked up only
     * in the default catalog, and {@code git:sync} only in the catalog {@code git}.
     *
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

    /**
     * Returns all catalogs as the text of a {@code cmdlink.yaml}. With that file, a build can check documents without
     * running the application.
     */
    public String toYaml() {
        return DeclarationMaps.toJson(toMap()) + "\n";
    }

    /**
     * Returns a copy of all catalogs in the structure of a {@code cmdlink.yaml}, with the keys {@code catalogs},
     * {@code commands} and {@code sets}. It consists of maps, collections, strings, numbers and booleans.
     */
    public synchronized Map<String, Object> toMap() {
        Map<String, Set<String>> sets = new TreeMap<>();
        Map<String, Object> catalogs = new LinkedHashMap<>();
        namedCatalogs.forEach((name, catalog) -> catalogs.put(name, Map.of("commands", catalog.toDeclarations(sets))));
        Map<String, Object> commands = defaultCatalog == null ? Map.of() : defaultCatalog.toDeclarations(sets);
        return new TreeMap<>(Map.of("catalogs", catalogs, "commands", commands, "sets", sets));
    }

    private static @Nullable ClassLoader contextClassLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? CatalogFactory.class.getClassLoader() : context;
    }
}
