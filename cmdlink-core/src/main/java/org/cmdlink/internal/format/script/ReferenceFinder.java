package org.cmdlink.internal.format.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Limits;

/** Finds the places to which a named value flows: the references to a constant, and the uses of a function's parameter. */
public final class ReferenceFinder {
    private static final Set<String> BEFORE_ITERATION = Set.of("in", "of", "return", "default");

    private final ScriptSet scripts;

    /** Each member of an enum or an object needs the references to its owner, so those are cached. */
    private final Map<Export, References> referencesByExport = new ConcurrentHashMap<>();

    private final Map<TokenizedScript, Boolean> iteratedModules = new ConcurrentHashMap<>();

    private record Export(TokenizedScript home, String name) {}

    ReferenceFinder(ScriptSet scripts) {
        this.scripts = scripts;
    }

    /**
     * The references to a value.
     *
     * @param escapes whether the value may also be reached in another way, as with {@code Object.values(Ids)}
     */
    public record References(List<Expression> found, boolean escapes) {
        private static final References UNKNOWN = new References(List.of(), true);
    }

    public References referencesTo(Binding binding) {
        TokenizedScript script = binding.script();
        if (binding.isTopLevel()) {
            return referencesToExport(script, binding.name());
        }
        Optional<String> owner = binding.ownerName();
        List<Expression> local = binding.kind() == Binding.Kind.VARIABLE
                ? Declaration.at(script, binding.nameIndex())
                        .map(ReferenceFinder::usesOf)
                        .orElse(List.of())
                : List.of();
        if (owner.isEmpty()) {
            return new References(local, binding.kind() != Binding.Kind.VARIABLE);
        }
        References ofOwner = referencesToOwner(binding, owner.get());
        // A base class or any holder of an instance can read a field.
        boolean escapes = ofOwner.escapes || binding.kind() == Binding.Kind.INSTANCE_FIELD;
        List<Expression> found = new ArrayList<>(local);
        String name = binding.name();
        for (Expression reference : ofOwner.found) {
            int member = memberAfter(reference, name);
            if (member >= 0) {
                found.add(new Expression(reference.script(), reference.first(), member));
            } else {
                escapes |= exposesMembers(reference);
            }
        }
        script.indexesOf(name).stream()
                .filter(at -> at != binding.nameIndex() && isOwnReference(binding, at))
                .forEach(at -> found.add(Expression.operandUpTo(script, at)));
        return new References(found, escapes);
    }

    /**
     * Returns the uses of the parameter that an argument is passed to. They are only known for a function of the same
     * file or an imported one, and for a method that is called on {@code this} or on its class.
     *
     * @param callee the token of the function's name
     */
    public References usesOfParameter(TokenizedScript script, int callee, int position) {
        Expression call = Expression.operandUpTo(script, callee);
        List<String> names = call.names();
        Declaration head = Declaration.of(script, call.first()).orElse(null);
        Declaration.Import imported = head == null ? null : head.imported();
        TokenizedScript home = imported == null
                ? script
                : scripts.imported(script, imported.module()).orElse(null);
        boolean isKnownReceiver = names.size() == 2
                && (names.get(0).equals("this")
                        || Character.isUpperCase(names.get(0).charAt(0))
                        || (imported != null && imported.name().equals("*")));
        if (home == null || !(isKnownReceiver || (names.size() == 1 && head != null))) {
            return References.UNKNOWN;
        }
        String name = names.size() == 1 && imported != null ? imported.name() : script.text(callee);
        List<Expression> uses = new ArrayList<>();
        for (int at : home.indexesOf(name)) {
            int open = parametersAfter(home, at);
            List<Integer> parameters = open < 0 ? List.of() : Expression.itemsIn(home, open);
            if (open >= 0 && (position >= parameters.size() || !home.isSign(parameters.get(position) + 1, ":,)?="))) {
                return References.UNKNOWN;
            } else if (open >= 0) {
                Declaration.at(home, parameters.get(position))
                        .map(ReferenceFinder::usesOf)
                        .ifPresent(uses::addAll);
            }
        }
        return new References(uses, false);
    }

    /** Returns the parenthesis of the parameters if a function with a body is defined under the name at an index, or else -1. */
    private static int parametersAfter(TokenizedScript script, int name) {
        int open = Binding.named(script, name).map(Binding::valueIndex).orElse(name + 1);
        while (script.is(open, "async") || script.is(open, "function")) {
            open++;
        }
        if (script.sign(open) == '<') {
            for (int end = open + Limits.NESTING; open < end && script.sign(open) != '('; ) {
                open++;
            }
        }
        return script.sign(open) == '('
                        && !Expression.isMember(script, name)
                        && Declaration.bodyOf(script, open).isPresent()
                ? open
                : -1;
    }

    /** Returns whether a member is named without its owner: through {@code this}, or by another member of its enum. */
    private static boolean isOwnReference(Binding member, int name) {
        TokenizedScript script = member.script();
        return Expression.isMember(script, name)
                ? script.is(name - 2, "this")
                : member.kind() == Binding.Kind.ENUM_MEMBER && script.isInside(name, script.parent(member.nameIndex()));
    }

    private References referencesToOwner(Binding member, String owner) {
        TokenizedScript script = member.script();
        int open = script.parent(member.nameIndex());
        if (member.kind() == Binding.Kind.OBJECT_MEMBER) {
            return Binding.ofValue(script, open).map(this::referencesTo).orElse(References.UNKNOWN);
        }
        References references = referencesToExport(script, owner);
        // A base class can read the static fields of its subclasses.
        boolean isSubclass = IntStream.range(Math.max(0, open - 10), open).anyMatch(at -> script.is(at, "extends"));
        return new References(references.found, references.escapes || isSubclass);
    }

    /** Finds the references to a top-level name, in its own file and in those that import it. */
    private References referencesToExport(TokenizedScript home, String name) {
        return referencesByExport.computeIfAbsent(new Export(home, name), unused -> findReferencesToExport(home, name));
    }

    private References findReferencesToExport(TokenizedScript home, String name) {
        List<Expression> found = new ArrayList<>();
        boolean escapes = false;
        for (TokenizedScript script : Stream.concat(
                        Stream.of(home), scripts.scriptsWith(name).filter(other -> !isSameFile(other, home)))
                .toList()) {
            List<Declaration> declarations = script.declarationsOf(name);
            for (int at : script.indexesOf(name)) {
                if (script.is(at + 1, "as")
                        && Block.at(script, script.parent(at)).kind() == Block.Kind.SPECIFIERS) {
                    Optional<Declaration> alias = Declaration.at(script, at + 2);
                    alias.ifPresent(renamed -> found.addAll(usesOf(renamed)));
                    escapes |= alias.isEmpty();
                } else if (Expression.isMember(script, at)
                        && Binding.named(script, at).isEmpty()) {
                    Expression reference = Expression.operandUpTo(script, at);
                    if (mayBeModule(reference)) {
                        found.add(reference);
                    }
                }
            }
            for (Declaration declaration : declarations) {
                boolean isOwn = isSameFile(script, home)
                        && declaration.imported() == null
                        && (declaration.scope() < 0 || isInNamespace(declaration));
                if (isOwn || importsFrom(declaration, home)) {
                    usesOf(declaration).stream().filter(use -> !isExport(use)).forEach(found::add);
                }
            }
        }
        return new References(found, escapes || iteratedModules.computeIfAbsent(home, this::isModuleIterated));
    }

    private static boolean isInNamespace(Declaration declaration) {
        return Block.at(declaration.script(), declaration.scope()).kind() == Block.Kind.NAMESPACE;
    }

    /** An import counts unless it certainly leads to a namesake in another file. */
    private boolean importsFrom(Declaration declaration, TokenizedScript home) {
        Declaration.Import imported = declaration.imported();
        return imported != null
                && scripts.imported(declaration.script(), imported.module())
                        .filter(module -> !isSameFile(module, home))
                        .filter(module -> module.declarationsOf(imported.name()).stream()
                                .anyMatch(other -> other.imported() == null && other.scope() < 0))
                        .isEmpty();
    }

    /** Returns whether the {@code a} of {@code a.b} may be a module or a namespace, and is not known to be a local value. */
    private static boolean mayBeModule(Expression reference) {
        TokenizedScript script = reference.script();
        return !script.is(reference.first(), "this")
                && Declaration.of(script, reference.first())
                        .map(head -> head.imported() != null || script.is(head.index() - 1, "namespace"))
                        .orElse(true);
    }

    /** Returns whether some file imports a module whole, and then goes through its members or passes it on. */
    private boolean isModuleIterated(TokenizedScript module) {
        return scripts.possibleImportersOf(module.source())
                .filter(file -> file.source().text().contains("* as ")
                        || file.source().text().contains("require("))
                .map(ScriptFile::script)
                .anyMatch(script -> wholeImportsIn(script)
                        .anyMatch(declaration -> isImportOf(declaration, module)
                                && usesOf(declaration).stream().anyMatch(ReferenceFinder::exposesMembers)));
    }

    private static Stream<Declaration> wholeImportsIn(TokenizedScript script) {
        return Stream.concat(
                        script.indexesOf("*").stream().map(at -> at + 2),
                        script.indexesOf("require").stream().map(at -> at - 2))
                .filter(script::isWord)
                .flatMap(at -> Declaration.at(script, at).stream());
    }

    private boolean isImportOf(Declaration declaration, TokenizedScript module) {
        Declaration.Import imported = declaration.imported();
        return imported != null
                && scripts.imported(declaration.script(), imported.module())
                        .filter(found -> isSameFile(found, module))
                        .isPresent();
    }

    /** Returns the last token of {@code .name} or {@code ["name"]} after a reference, or -1 if neither follows. */
    private static int memberAfter(Expression reference, String name) {
        TokenizedScript script = reference.script();
        int next = reference.last() + (script.isSign(reference.last() + 1, "?!") ? 2 : 1);
        if (script.sign(next) == '.' && script.is(next + 1, name)) {
            return next + 1;
        }
        boolean isIndexed = script.sign(next) == '[' && script.isString(next + 1) && script.partner(next) == next + 2;
        return isIndexed && script.stringParts(next + 1).get(0).text().equals(name) ? next + 2 : -1;
    }

    /** Returns whether a reference to an object, an enum or a module lets code reach its members without naming them. */
    private static boolean exposesMembers(Expression reference) {
        TokenizedScript script = reference.script();
        int before = reference.first() - 1;
        int after = reference.last() + 1;
        if (script.sign(after) == '.'
                || (script.isSign(after, "?!") && script.sign(after + 1) == '.')
                || script.is(before, "typeof")
                || Block.isInType(script, reference.first())) {
            return false;
        } else if (script.sign(after) == '[') {
            return script.sign(after + 1) != ']' && !script.isString(after + 1);
        }
        // After a colon stands a type, except in an object literal. A comma may also separate type arguments.
        boolean isValue = script.sign(before) == ':'
                ? Binding.ofValue(script, reference.first()).isPresent()
                : script.isSign(before, "([{,.=") && script.sign(after) != '>';
        return isValue
                || script.isAny(before, BEFORE_ITERATION)
                || (script.sign(before) == '>' && script.sign(before - 1) == '=');
    }

    /** Returns whether a use only exports the name, as in {@code export {a}} or {@code module.exports = {a}}. */
    private static boolean isExport(Expression use) {
        TokenizedScript script = use.script();
        int open = script.parent(use.first());
        return Block.at(script, open).kind() == Block.Kind.SPECIFIERS
                || (script.sign(open) == '{' && script.is(open - 2, "exports") && script.isSign(use.first() - 1, "{,"));
    }

    private static List<Expression> usesOf(Declaration declaration) {
        return declaration.uses().stream()
                .map(at -> new Expression(declaration.script(), at, at))
                .toList();
    }

    private static boolean isSameFile(TokenizedScript one, TokenizedScript other) {
        return one.source().path().equals(other.source().path());
    }
}
