package org.cmdlink.internal.catalog;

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
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.jspecify.annotations.Nullable;

/** Gathers what catalogs and manifests declare. Of two declarations of one thing, the later refines the earlier. */
public final class Declarations {
    final Map<CommandName, CommandSpec> commands = new LinkedHashMap<>();
    final Set<String> catalogs = new LinkedHashSet<>();
    final Map<String, IdSet> sets = new TreeMap<>();
    final Map<String, Pattern> external = new LinkedHashMap<>();
    final Set<String> unusedBuiltIns = new HashSet<>();
    final Map<String, Declarations> parts = new LinkedHashMap<>();
    final Set<String> replaced = new HashSet<>();
    final List<Namespace> namespaces = new ArrayList<>();
    final Map<Rule, Optional<Severity>> rules = new EnumMap<>(Rule.class);
    final Map<String, Map<String, String>> targets = new HashMap<>();
    final List<Object> facts = new ArrayList<>();
    final Map<Path, String> unreadable = new HashMap<>();
    final List<Consumer<CommandIndex>> validations = new ArrayList<>();

    /** What users import to declare what is unknown, in the words of the hosts that apply. */
    @Nullable
    String declarer;

    /** How many declarations of commands were made, repeated ones too. */
    int declared;

    public void add(CommandSpec command) {
        declared++;
        commands.merge(command.name(), command, CommandSpec::refinedBy);
        addCatalog(command.name().catalog());
    }

    public void addCatalog(String name) {
        if (!name.isEmpty()) {
            catalogs.add(name);
        }
    }

    /** Adds to a set, or declares one that is empty so far. */
    public void addIds(String set, Collection<String> ids) {
        sets.computeIfAbsent(set, name -> IdSet.empty(name, "id")).ids().addAll(ids);
    }

    /** Gives a set's members a better name than "id". */
    public void nameMembers(String set, String noun) {
        sets.compute(set, (name, earlier) -> IdSet.of(name, noun, earlier == null ? new HashSet<>() : earlier.ids()));
    }

    /** Names the kind of file that declares a host's ids, for advice. */
    public void nameDeclarer(String noun) {
        declarer = noun;
    }

    public void add(Namespace namespace) {
        namespaces.add(namespace);
    }

    /** Keeps something that a host has learnt from a manifest, for its own checks to find by its class. */
    public void addFact(Object fact) {
        facts.add(fact);
    }

    public <T> List<T> facts(Class<T> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Gives a parameter a type, unless some declaration has given it one. */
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

    /** A part of a built-in catalog, such as one bundle's. It counts unless a manifest {@link #replaces} it. */
    public Declarations part(String name) {
        return parts.computeIfAbsent(name, unused -> new Declarations());
    }

    public void replaces(String part) {
        replaced.add(part);
    }

    /** These on top of the parts that still count. What only a replaced part had is known to be gone. */
    Declarations withParts() {
        if (parts.isEmpty()) {
            return this;
        }
        Declarations all = new Declarations();
        parts.forEach((name, part) -> {
            if (replaced.contains(name)) {
                Stream.concat(
                                part.commands.keySet().stream().map(CommandName::id),
                                part.sets.values().stream().flatMap(set -> set.ids().stream()))
                        .forEach(id -> all.add(new Namespace(id, "the bundle " + name, Namespace.Reach.ALL)));

            } else {
                all.addAll(part);
            }
        });
        all.addAll(this);
        all.parts.clear();
        return all;
    }

    /** Adds all that another holds, as if it had been declared here and now. */
    void addAll(Declarations other) {
        other.commands.values().forEach(this::add);
        catalogs.addAll(other.catalogs);
        other.sets.forEach((name, set) -> {
            addIds(name, set.ids());
            if (!set.noun().equals("id")) {
                nameMembers(name, set.noun());
            }
        });
        external.putAll(other.external);
        namespaces.addAll(other.namespaces);
        unusedBuiltIns.addAll(other.unusedBuiltIns);
        parts.putAll(other.parts);
        replaced.addAll(other.replaced);
        rules.putAll(other.rules);
        targets.putAll(other.targets);
        facts.addAll(other.facts);
        unreadable.putAll(other.unreadable);
        declarer = declarer == null ? other.declarer : declarer;
    }
}
