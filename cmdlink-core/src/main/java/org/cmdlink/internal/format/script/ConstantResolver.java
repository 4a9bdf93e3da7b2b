package org.cmdlink.internal.format.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cmdlink.internal.text.MappedText;

/**
 * Works out the value of a string expression, such as <code>`${Ids.prefix}.open`</code>. It follows constants, enum
 * members, members of objects, static fields and namespaces, also through imports. Anything else is unknown.
 */
public record ConstantResolver(ScriptSet scripts) {
    /** The most references that one value may take. It ends cycles, and values that double with each step. */
    private static final int MOST_REFERENCES = 50;

    public StringValue valueOf(Expression sum) {
        return valueOf(sum, new AtomicInteger());
    }

    /** Returns the value of the expression that starts at a token, which is unknown if it is more than a sum. */
    public StringValue valueFrom(TokenizedScript script, int first) {
        return valueFrom(script, first, new AtomicInteger());
    }

    /** Returns the binding that a reference such as {@code Ids.open} stands for, or empty if that is not certain. */
    public Optional<Binding> bindingOf(Expression reference) {
        List<Binding> candidates = candidatesFor(reference);
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private StringValue valueFrom(TokenizedScript script, int first, AtomicInteger references) {
        if (first >= script.tokens().size() || references.incrementAndGet() > MOST_REFERENCES) {
            return StringValue.UNKNOWN;
        }
        Expression sum = Expression.sumFrom(script, first);
        return sum.isComplete() ? valueOf(sum, references) : StringValue.UNKNOWN;
    }

    private StringValue valueOf(Expression sum, AtomicInteger references) {
        StringValue value = StringValue.of("");
        for (Expression operand : sum.operands()) {
            value = value.followedBy(valueOfOperand(operand, references));
        }
        return value;
    }

    private StringValue valueOfOperand(Expression operand, AtomicInteger references) {
        TokenizedScript script = operand.script();
        if (operand.isLiteral()) {
            List<MappedText> parts = script.stringParts(operand.first());
            List<Integer> substitutions = script.substitutionsOf(operand.first());
            StringValue value = StringValue.of(parts.get(0).text());
            for (int i = 0; i < substitutions.size(); i++) {
                value = value.followedBy(valueFrom(script, substitutions.get(i) + 1, references))
                        .followedBy(StringValue.of(parts.get(i + 1).text()));
            }
            return value;
        } else if (script.sign(operand.first()) == '(' && script.partner(operand.first()) == operand.last()) {
            return valueFrom(script, operand.first() + 1, references);
        }
        // Several packages of a repository often have a copy of one constant.
        Set<StringValue> values = new HashSet<>();
        for (Binding binding : candidatesFor(operand)) {
            values.add(
                    binding.isConstant()
                            ? valueFrom(binding.script(), binding.valueIndex(), references)
                            : StringValue.UNKNOWN);
        }
        return values.size() == 1 ? values.iterator().next() : StringValue.UNKNOWN;
    }

    private List<Binding> candidatesFor(Expression reference) {
        TokenizedScript script = reference.script();
        List<String> names = reference.names();
        if (names.isEmpty()) {
            return List.of();
        }
        String name = names.get(names.size() - 1);
        if (names.equals(List.of("this", name))) {
            return bindingsIn(script, name)
                    .filter(field -> field.kind() != Binding.Kind.VARIABLE
                            && script.isInside(reference.first(), script.parent(field.nameIndex())))
                    .toList();
        }
        Declaration head = Declaration.of(script, reference.first()).orElse(null);
        if (head == null) {
            // An enum member may refer to an earlier one by its bare name.
            return bindingsIn(script, name)
                    .filter(member -> member.kind() == Binding.Kind.ENUM_MEMBER
                            && script.parent(member.nameIndex()) == script.parent(reference.first()))
                    .toList();
        } else if (head.imported() != null) {
            return importedCandidates(script, head.imported(), names);
        } else if (names.size() == 1) {
            return Binding.named(script, head.index()).stream().toList();
        }
        return bindingsIn(script, name)
                .filter(member -> isOwnedBy(member, names.get(names.size() - 2)) && liesIn(member, head))
                .toList();
    }

    private List<Binding> importedCandidates(
            TokenizedScript importer, Declaration.Import imported, List<String> names) {
        List<String> path = new ArrayList<>(names);
        if (imported.name().equals("*")) {
            path.remove(0);
        } else if (!imported.name().equals("default")) {
            path.set(0, imported.name());
        }
        if (path.isEmpty()) {
            return List.of();
        }
        String name = path.get(path.size() - 1);
        Predicate<Binding> fits =
                binding -> path.size() == 1 ? binding.isTopLevel() : isOwnedBy(binding, path.get(path.size() - 2));
        List<Binding> inModule = scripts.imported(importer, imported.module()).stream()
                .flatMap(module -> bindingsIn(module, name))
                .filter(fits)
                .toList();
        if (!inModule.isEmpty()) {
            return inModule;
        }
        // The module may pass the name on from another, or be named by an alias that only the bundler knows.
        Set<ScriptFile> withOwner = Set.copyOf(scripts.filesWith(path.get(0)));
        return scripts.filesWith(name).stream()
                .filter(withOwner::contains)
                .flatMap(file -> bindingsIn(file.script(), name))
                .filter(fits.and(binding -> path.size() > 1
                        || !binding.script().is(binding.nameIndex() - 1, "const")
                        || binding.script().is(binding.nameIndex() - 2, "export")))
                .toList();
    }

    private static Stream<Binding> bindingsIn(TokenizedScript script, String name) {
        return script.indexesOf(name).stream().flatMap(at -> Binding.named(script, at).stream());
    }

    private static boolean isOwnedBy(Binding member, String owner) {
        return member.kind() != Binding.Kind.INSTANCE_FIELD
                && member.ownerName().equals(Optional.of(owner));
    }

    /** Returns whether a member is in the braces that follow a declaration, and not in those of a namesake. */
    private static boolean liesIn(Binding member, Declaration owner) {
        TokenizedScript script = owner.script();
        int top = member.nameIndex();
        while (script.parent(top) != owner.scope() && script.parent(top) >= 0) {
            top = script.parent(top);
        }
        return script.parent(top) == owner.scope() && script.parent(owner.index()) == owner.scope();
    }
}
