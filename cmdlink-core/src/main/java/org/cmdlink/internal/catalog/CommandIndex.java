package org.cmdlink.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.SpellingSuggester;

/** The merged declarations of a project, indexed for lookups. It is thread-safe. */
public final class CommandIndex {
    private final Declarations declarations;
    private final Map<CommandName, CommandSpec> commands;
    private final boolean closed;
    private final Function<String, Declarations> builtIns;
    private final Map<String, CommandSpec> commandsByScheme = new HashMap<>();
    private final Map<List<String>, CommandIndex> hostViews = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<?>> facts = new ConcurrentHashMap<>();
    private final Map<String, List<CommandSpec>> commandsBySection = new HashMap<>();
    private final Lazy<SpellingSuggester> names;
    private final Lazy<SpellingSuggester> idSuggester;

    public CommandIndex(Declarations declarations, boolean closed, Function<String, Declarations> builtIns) {
        this.declarations = declarations.withDefaults();
        this.closed = closed;
        this.builtIns = builtIns;
        commands = new LinkedHashMap<>(this.declarations.commands);
        commands.keySet().removeAll(this.declarations.hidden);
        // A link to a hidden command must still be recognized, so that it is reported.
        this.declarations.commands.values().stream()
                .filter(CommandSpec::scheme)
                .forEach(command ->
                        commandsByScheme.putIfAbsent(command.name().id().toLowerCase(Locale.ROOT), command));
        this.declarations
                .commands
                .values()
                .forEach(command -> command.bindings()
                        .keySet()
                        .forEach(section -> commandsBySection
                                .computeIfAbsent(section, unused -> new ArrayList<>())
                                .add(command)));
        names = Lazy.of(() -> SpellingSuggester.of(
                commands().stream().map(command -> command.name().toString()).toList()));
        idSuggester = Lazy.of(() -> SpellingSuggester.of(
                commands().stream().map(command -> command.name().id()).toList()));
    }

    /** Returns this index on top of some built-in catalogs, as links in a host's own syntax see it. */
    public CommandIndex withBuiltIns(List<String> wanted) {
        return wanted.isEmpty()
                ? this
                : hostViews.computeIfAbsent(wanted, unused -> {
                    Declarations all = new Declarations();
                    wanted.stream().filter(this::isBuiltInEnabled).forEach(name -> all.addAll(builtIns.apply(name)));
                    all.addAll(declarations);
                    return new CommandIndex(all, closed, builtIns);
                });
    }

    /** Returns whether a built-in catalog applies to its host's links. It does unless the project turns it off. */
    public boolean isBuiltInEnabled(String builtIn) {
        return !declarations.disabledBuiltIns.contains(builtIn);
    }

    /** Returns whether the catalog is closed, which means that anything undeclared is known not to exist. */
    public boolean isClosed() {
        return closed;
    }

    public Collection<CommandSpec> commands() {
        return commands.values();
    }

    /** Returns the names of the named catalogs, in declaration order. */
    public Set<String> catalogs() {
        return declarations.catalogs;
    }

    public Optional<CommandSpec> find(CommandName name) {
        return Optional.ofNullable(commands.get(name));
    }

    /** Returns the catalog's description of a command that the application's sources don't have. */
    public Optional<CommandSpec> findDescriptionOnly(CommandName name) {
        return Optional.ofNullable(declarations.commands.get(name))
                .filter(command -> declarations.hidden.contains(name));
    }

    /** Looks up an id in the default catalog, and then in the named catalogs in declaration order. */
    public Optional<CommandSpec> findInAnyCatalog(String id) {
        return find(CommandName.of(id))
                .or(() -> catalogs().stream()
                        .flatMap(catalog -> find(new CommandName(catalog, id)).stream())
                        .findFirst());
    }

    public Optional<CommandSpec> findByScheme(String scheme) {
        return commandsByScheme.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(commandsByScheme.get(scheme.toLowerCase(Locale.ROOT)));
    }

    /** Returns the commands whose declaration has a host's section, such as {@code orion}. */
    public List<CommandSpec> commandsWithSection(String section) {
        return commandsBySection.getOrDefault(section, List.of());
    }

    /** Returns the globs under {@code external}, which match names that are declared outside the project. */
    public Set<String> externalGlobs() {
        return declarations.external.keySet();
    }

    /**
     * Suggests a full name for an unknown command: a command with the same id in any catalog, or else the name with the
     * nearest spelling. Returns empty if there is neither.
     */
    public Optional<String> suggestName(String id, String name) {
        return findInAnyCatalog(id)
                .map(found -> found.name().toString())
                .or(() -> names.get().nearest(name));
    }

    /** Returns a suggester for the commands' ids, without their catalog names. */
    public SpellingSuggester idSuggester() {
        return idSuggester.get();
    }

    public Collection<IdSet> sets() {
        return declarations.sets.values();
    }

    public Optional<IdSet> set(String name) {
        return Optional.ofNullable(declarations.sets.get(name));
    }

    /** Returns the kind of file that would declare an unknown id, such as "extension's package.json", for messages. */
    public String declaringFileKind() {
        return requireNonNullElse(declarations.declaringFileKind, "catalog or manifest");
    }

    public boolean isExternal(String name) {
        return declarations.external.values().stream()
                .anyMatch(pattern -> pattern.matcher(name).matches());
    }

    /** Returns the narrowest namespace that contains an id, or empty if none does. */
    public Optional<Namespace> namespaceOf(String id) {
        return declarations.namespaces.stream()
                .filter(namespace -> namespace.contains(id))
                .max(Comparator.comparingInt(
                                (Namespace namespace) -> namespace.prefix().length())
                        .thenComparing(Namespace::ownership));
    }

    /** Returns a rule's severity, or empty if the rule is turned off. */
    public Optional<Severity> severity(Rule rule) {
        return declarations.rules.getOrDefault(rule, Optional.of(rule.defaultSeverity()));
    }

    public Map<String, String> targetOptions(String target) {
        return declarations.targets.getOrDefault(target, Map.of());
    }

    public HostServices services() {
        return declarations.services();
    }

    @SuppressWarnings("unchecked") // Each list is stored under the class of its items.
    public <T extends Fact> List<T> facts(Class<T> kind) {
        return (List<T>) facts.computeIfAbsent(kind, unused -> declarations.facts(kind));
    }

    /** Returns the manifests that were discovered but could not be read, each with the cause. */
    public Map<Path, String> unreadableManifests() {
        return declarations.unreadable;
    }

    /** Returns the warnings about the catalog and its imports. */
    public Set<FileMessage> warnings() {
        return declarations.warnings;
    }
}
