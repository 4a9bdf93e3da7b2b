package org.cmdlink.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.SpellingSuggester;

/** All that is declared, ready for look-ups from many threads. */
public final class CommandIndex {
    private final Declarations declarations;
    private final boolean closed;
    private final Function<String, Declarations> builtIns;
    private final Map<String, CommandSpec> schemes = new HashMap<>();
    private final Map<List<String>, CommandIndex> hostViews = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<?>> facts = new ConcurrentHashMap<>();
    private final Map<String, List<CommandSpec>> bound = new HashMap<>();
    private final Lazy<SpellingSuggester> names;
    private final Lazy<SpellingSuggester> ids;

    public CommandIndex(Declarations declarations, boolean closed, Function<String, Declarations> builtIns) {
        this.declarations = declarations.withDefaults();
        this.closed = closed;
        this.builtIns = builtIns;
        commands().stream()
                .filter(CommandSpec::scheme)
                .forEach(command -> schemes.putIfAbsent(command.name().id().toLowerCase(Locale.ROOT), command));
        commands()
                .forEach(command -> command.bindings()
                        .keySet()
                        .forEach(section -> bound.computeIfAbsent(section, unused -> new ArrayList<>())
                                .add(command)));
        names = Lazy.of(() -> SpellingSuggester.of(
                commands().stream().map(command -> command.name().toString()).toList()));
        ids = Lazy.of(() -> SpellingSuggester.of(
                commands().stream().map(command -> command.name().id()).toList()));
    }

    /** This index as links in a host's own syntax see it: on top of some built-in catalogs. */
    public CommandIndex withBuiltIns(List<String> wanted) {
        return wanted.isEmpty()
                ? this
                : hostViews.computeIfAbsent(wanted, unused -> {
                    Declarations all = new Declarations();
                    wanted.stream().filter(this::uses).forEach(name -> all.addAll(builtIns.apply(name)));
                    all.addAll(declarations);
                    return new CommandIndex(all, closed, builtIns);
                });
    }

    /** Whether a built-in catalog applies to its host's links, as each does unless it is turned off. */
    public boolean uses(String builtIn) {
        return !declarations.unusedBuiltIns.contains(builtIn);
    }

    /** Whether what is not declared is known not to exist. */
    public boolean isClosed() {
        return closed;
    }

    public Collection<CommandSpec> commands() {
        return declarations.commands.values();
    }

    /** The names of the named catalogs, in their order. */
    public Set<String> catalogs() {
        return declarations.catalogs;
    }

    public Optional<CommandSpec> find(CommandName name) {
        return Optional.ofNullable(declarations.commands.get(name));
    }

    /** Looks in the default catalog, then in the named ones in their order. */
    public Optional<CommandSpec> findInAnyCatalog(String id) {
        return find(CommandName.of(id))
                .or(() -> catalogs().stream()
                        .flatMap(catalog -> find(new CommandName(catalog, id)).stream())
                        .findFirst());
    }

    public Optional<CommandSpec> findByScheme(String scheme) {
        return schemes.isEmpty() ? Optional.empty() : Optional.ofNullable(schemes.get(scheme.toLowerCase(Locale.ROOT)));
    }

    /** The commands that have a host's section. */
    public List<CommandSpec> commandsWith(String section) {
        return bound.getOrDefault(section, List.of());
    }

    /** The globs of the names that live elsewhere. */
    public Set<String> external() {
        return declarations.external.keySet();
    }

    /** The full name that an unknown one was meant to be: that of its id in any catalog, or else the nearest. */
    public Optional<String> meantName(String id, String name) {
        return findInAnyCatalog(id)
                .map(found -> found.name().toString())
                .or(() -> names.get().nearest(name));
    }

    /** The commands' ids, without their catalogs. */
    public SpellingSuggester ids() {
        return ids.get();
    }

    public Collection<IdSet> sets() {
        return declarations.sets.values();
    }

    public Optional<IdSet> set(String name) {
        return Optional.ofNullable(declarations.sets.get(name));
    }

    /** The kind of file that would declare an unknown id. */
    public String declarer() {
        return requireNonNullElse(declarations.declarer, "catalog or manifest");
    }

    public boolean isExternal(String name) {
        return declarations.external.values().stream()
                .anyMatch(pattern -> pattern.matcher(name).matches());
    }

    /** The narrowest namespace that an id falls in. */
    public Optional<Namespace> namespaceOf(String id) {
        return declarations.namespaces.stream()
                .filter(namespace -> namespace.holds(id))
                .max(Comparator.comparingInt(
                                (Namespace namespace) -> namespace.prefix().length())
                        .thenComparing(Namespace::ownership));
    }

    /** Empty for a rule that is off. */
    public Optional<Severity> severity(Rule rule) {
        return declarations.rules.getOrDefault(rule, Optional.of(rule.defaultSeverity()));
    }

    public Map<String, String> targetOptions(String target) {
        return declarations.targets.getOrDefault(target, Map.of());
    }

    public <T extends Fact> List<T> facts(Class<T> kind) {
        return facts.computeIfAbsent(kind, unused -> declarations.facts(kind)).stream()
                .map(kind::cast)
                .toList();
    }

    /** The manifests that were discovered but could not be read, and why. */
    public Map<Path, String> unreadable() {
        return declarations.unreadable;
    }
}
