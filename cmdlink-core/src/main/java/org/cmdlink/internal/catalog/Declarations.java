package org.cmdlink.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.text.FileMessage;
import org.jspecify.annotations.Nullable;

/**
 * Collects what catalogs and manifests declare. If something is declared twice, the later declaration refines the
 * earlier one.
 */
public final class Declarations {
    final Map<CommandName, CommandSpec> commands = new LinkedHashMap<>();
    final Set<String> catalogs = new LinkedHashSet<>();
    final Map<String, IdSet> sets = new TreeMap<>();
    final Map<String, Pattern> external = new LinkedHashMap<>();
    final Set<String> disabledBuiltIns = new HashSet<>();

    final List<Namespace> namespaces = new ArrayList<>();
    final Map<Rule, Optional<Severity>> rules = new EnumMap<>(Rule.class);
    final Map<String, Map<String, String>> targets = new HashMap<>();
    private final List<Fact> facts = new ArrayList<>();
    private final HostServices services = new HostServices();
    private final Set<DefaultDeclarations> defaults = new LinkedHashSet<>();

    /** The commands that a catalog describes but that the application's sources don't have. They don't exist. */
    final Set<CommandName> hidden = new HashSet<>();

    private final Set<CommandName> onlyDescribed = new HashSet<>();
    final Map<Path, String> unreadable = new HashMap<>();
    final Set<FileMessage> warnings = new LinkedHashSet<>();
    private final List<Consumer<CommandIndex>> validations = new ArrayList<>();

    /** The kind of file that users should import to declare an unknown id, or null if no host has named one. */
    @Nullable
    String declaringFileKind;

    private int commandDeclarationCount;
    private int changeCount;

    public void add(CommandSpec command) {
        commandDeclarationCount++;
        changeCount++;
        onlyDescribed.remove(command.name());
        commands.merge(command.name(), command, CommandSpec::refinedBy);
        addCatalog(command.name().catalog());
    }

    /** Runs {@code declaration}, and notes that the commands which it adds are only descriptions of imported ones. */
    public void describeOnly(Runnable declaration) {
        Set<CommandName> provided = new HashSet<>(commands.keySet());
        provided.removeAll(onlyDescribed);
        declaration.run();
        commands.keySet().stream().filter(name -> !provided.contains(name)).forEach(onlyDescribed::add);
    }

    /** Hides each command that was only described, unless it has an {@code href}. Returns whether there was any. */
    public boolean hideDescriptions() {
        onlyDescribed.stream()
                .filter(name -> requireNonNull(commands.get(name)).href() == null)
                .forEach(hidden::add);
        return !hidden.isEmpty();
    }

    public void addCatalog(String name) {
        if (!name.isEmpty()) {
            catalogs.add(name);
            changeCount++;
        }
    }

    /** Adds ids to a set, and creates the set if needed, even if there are no ids. */
    public void addIds(String set, Collection<String> ids) {
        changeCount++;
        sets.computeIfAbsent(set, name -> IdSet.empty(name, "id")).ids().addAll(ids);
    }

    /** Sets the noun that messages use for a set's members, in place of "id". */
    public void setMemberNoun(String set, String noun) {
        sets.compute(set, (name, earlier) -> IdSet.of(name, noun, earlier == null ? new HashSet<>() : earlier.ids()));
    }

    /** Sets the kind of file that declares a host's ids, such as "extension's package.json", for advice in messages. */
    public void setDeclaringFileKind(String noun) {
        declaringFileKind = noun;
    }

    public void add(Namespace namespace) {
        namespaces.add(namespace);
        changeCount++;
    }

    public void addFact(Fact fact) {
        facts.add(fact);
        changeCount++;
    }

    /** Returns the hosts' services, for a host to add its own. */
    public HostServices services() {
        return services;
    }

    public void addDefaults(DefaultDeclarations source) {
        defaults.add(source);
        changeCount++;
    }

    public <T extends Fact> List<T> facts(Class<T> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Sets a parameter's type, unless a declaration has already given it a type other than plain text. */
    public void assumeType(CommandName name, String parameter, ValueType type) {
        commands.computeIfPresent(name, (unused, command) -> {
            List<ParameterSpec> parameters = command.signature().parameters();
            int at = command.signature().indexOf(parameter);
            if (at < 0 || !parameters.get(at).type().equals(ValueType.TEXT)) {
                return command;
            }
            Signature typed = Signature.of(List.of(new ParameterSpec(parameter, null, null, type, null, null, false)));
            return command.refinedBy(CommandSpec.of(name, null, null, typed, command.origin()));
        });
    }

    /** Returns how many commands were declared. A command that was declared twice counts twice. */
    public int commandDeclarationCount() {
        return commandDeclarationCount;
    }

    /** Returns the ids of all commands and the members of all sets. */
    public Stream<String> allIds() {
        return Stream.concat(
                commands.keySet().stream().map(CommandName::id),
                sets.values().stream().flatMap(set -> set.ids().stream()));
    }

    /** Declares that the names which match a glob, such as {@code git.*}, exist outside the project. */
    public void addExternal(String glob) {
        changeCount++;
        external.put(
                glob,
                Pattern.compile(
                        Stream.of(glob.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"))));
    }

    public void disableBuiltIn(String name) {
        disabledBuiltIns.add(name);
        changeCount++;
    }

    /** Sets the severity of a rule. An empty severity turns the rule off. */
    public void setSeverity(Rule rule, Optional<Severity> severity) {
        rules.put(rule, severity);
        changeCount++;
    }

    /** Adds options of a target to those that earlier catalogs gave it. */
    public void addTargetOptions(String target, Map<String, String> options) {
        Map<String, String> merged = new HashMap<>(targets.getOrDefault(target, Map.of()));
        merged.putAll(options);
        changeCount += options.size();
        targets.put(target, merged);
    }

    /** Records a discovered manifest that could not be read. */
    public void addUnreadable(Path manifest, String cause) {
        unreadable.put(manifest, cause);
    }

    /** Adds a check that has to wait until all declarations are merged, such as whether a named set exists. */
    public void addValidation(Consumer<CommandIndex> validation) {
        validations.add(validation);
    }

    /**
     * Runs the checks from {@link #addValidation}, and then drops them, since they keep the catalog's text in memory.
     */
    public void validate(CommandIndex index) {
        validations.forEach(validation -> validation.accept(index));
        validations.clear();
    }

    /** Returns these declarations on top of their {@link DefaultDeclarations}. */
    Declarations withDefaults() {
        if (defaults.isEmpty()) {
            return this;
        }
        Declarations all = new Declarations();
        defaults.forEach(source -> all.addAll(source.defaultsFor(this)));
        all.addAll(this);
        all.defaults.clear();
        return all;
    }

    /** Adds all of another instance's declarations, as if they were declared at this point. */
    public void addAll(Declarations other) {
        other.commands.values().forEach(this::add);
        catalogs.addAll(other.catalogs);
        other.sets.forEach((name, set) -> {
            addIds(name, set.ids());
            if (!set.noun().equals("id")) {
                setMemberNoun(name, set.noun());
            }
        });
        hidden.addAll(other.hidden);
        external.putAll(other.external);
        namespaces.addAll(other.namespaces);
        disabledBuiltIns.addAll(other.disabledBuiltIns);

        rules.putAll(other.rules);
        targets.putAll(other.targets);
        facts.addAll(other.facts);
        services.addAll(other.services);
        defaults.addAll(other.defaults);
        unreadable.putAll(other.unreadable);
        warnings.addAll(other.warnings);
        changeCount += other.changeCount;
        declaringFileKind = declaringFileKind == null ? other.declaringFileKind : declaringFileKind;
    }

    /** Returns a number that grows with every declaration, so that a caller can tell whether a file declared anything. */
    public int changeCount() {
        return changeCount;
    }

    /** Records a suspicious part of the configuration that does not stop a run.  */
    public void addWarning(FileMessage message) {
        warnings.add(message);
    }
}
