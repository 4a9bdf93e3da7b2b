package org.cmdlink.internal.format.script;

import java.util.Optional;
import java.util.Set;

/**
 * A name that is given a value: a variable, an enum member, a field, or a member of an object literal.
 *
 * @param nameIndex the token of the name
 * @param valueIndex the first token of the value
 */
public record Binding(TokenizedScript script, Kind kind, int nameIndex, int valueIndex) {
    private static final Set<String> DECLARATIONS = Set.of("const", "let", "var");
    private static final Set<String> MODIFIERS =
            Set.of("static", "readonly", "public", "private", "protected", "override", "declare");

    /** The most tokens in the type between a name and its value. */
    private static final int LONGEST_TYPE = 30;

    public enum Kind {
        VARIABLE,
        ENUM_MEMBER,
        STATIC_FIELD,
        INSTANCE_FIELD,
        OBJECT_MEMBER
    }

    /** Returns the binding whose name is the token at an index, or empty if the name is not being given a value there. */
    public static Optional<Binding> named(TokenizedScript script, int name) {
        if (Expression.isMember(script, name)) {
            // In CommonJS, "exports.a = 1" is the same as "export const a = 1".
            boolean isExport = script.is(name - 2, "exports") && isAssignment(script, name + 1);
            return isExport ? Optional.of(new Binding(script, Kind.VARIABLE, name, name + 2)) : Optional.empty();
        } else if (!script.isSign(name + 1, ":=?!")) {
            return Optional.empty();
        }
        Block.Kind block = Block.at(script, script.parent(name)).kind();
        if (block == Block.Kind.OBJECT && script.sign(name + 1) == ':' && script.isSign(name - 1, "{,")) {
            return Optional.of(new Binding(script, Kind.OBJECT_MEMBER, name, name + 2));
        }
        int equals = equalsAfter(script, name);
        if (equals < 0) {
            return Optional.empty();
        } else if (script.isAny(name - 1, DECLARATIONS)) {
            return Optional.of(new Binding(script, Kind.VARIABLE, name, equals + 1));
        } else if (block == Block.Kind.ENUM) {
            return Optional.of(new Binding(script, Kind.ENUM_MEMBER, name, equals + 1));
        } else if (block == Block.Kind.CLASS && script.sign(name - 1) != ':') {
            return Optional.of(new Binding(
                    script,
                    hasModifier(script, name, "static") ? Kind.STATIC_FIELD : Kind.INSTANCE_FIELD,
                    name,
                    equals + 1));
        }
        return Optional.empty();
    }

    /** Returns the binding whose value starts at an index, or empty if that value is not being given a name. */
    public static Optional<Binding> ofValue(TokenizedScript script, int value) {
        if (script.sign(value - 1) == '(' && script.is(value - 2, "freeze")) {
            return ofValue(script, value - 4);
        }
        for (int name = value - 2; script.isSign(value - 1, ":=") && name >= 0 && value - name < LONGEST_TYPE; name--) {
            Optional<Binding> binding =
                    script.isWord(name) || script.isString(name) ? named(script, name) : Optional.empty();
            if (binding.isPresent() && binding.get().valueIndex == value) {
                return binding;
            }
        }
        return Optional.empty();
    }

    /** Returns whether a token is a single {@code =}, and no part of {@code ==} or {@code =>}. */
    public static boolean isAssignment(TokenizedScript script, int index) {
        return script.sign(index) == '=' && !script.isSign(index + 1, "=>") && !script.isSign(index - 1, "=!");
    }

    public String name() {
        return script.isString(nameIndex) ? script.stringParts(nameIndex).get(0).text() : script.text(nameIndex);
    }

    /** Returns the name before the dot in a reference such as {@code Ids.open}, or empty if there is no such name. */
    public Optional<String> ownerName() {
        int open = script.parent(nameIndex);
        return kind == Kind.OBJECT_MEMBER
                ? ofValue(script, open).map(Binding::name)
                : Optional.of(Block.at(script, open).name()).filter(name -> !name.isEmpty());
    }

    /** Returns whether other files can import the name by itself. */
    public boolean isTopLevel() {
        int open = script.parent(nameIndex);
        return kind == Kind.OBJECT_MEMBER
                ? script.is(open - 2, "exports") && script.sign(open - 1) == '='
                : kind == Kind.VARIABLE && open < 0;
    }

    /** Returns whether the name is sure to keep this value. */
    public boolean isConstant() {
        return switch (kind) {
            case ENUM_MEMBER, OBJECT_MEMBER -> true;
            case INSTANCE_FIELD -> hasModifier(script, nameIndex, "readonly");
            case VARIABLE, STATIC_FIELD ->
                script.is(nameIndex - 1, "const")
                        || script.indexesOf(name()).stream()
                                .noneMatch(at -> at != nameIndex
                                        && (isAssignment(script, at + 1)
                                                || (script.sign(at + 1) == '+' && script.sign(at + 2) == '=')));
        };
    }

    /** Returns the index of the {@code =} after a name and its type, or -1 if there is none. */
    private static int equalsAfter(TokenizedScript script, int name) {
        if (script.sign(name + 1) == '=') {
            return isAssignment(script, name + 1) ? name + 1 : -1;
        }
        for (int at = name + 2;
                at - name < LONGEST_TYPE && !script.isSign(at, ";)]}") && !script.startsLine(at);
                at = Math.max(at, script.partner(at)) + 1) {
            if (isAssignment(script, at)) {
                return at;
            }
        }
        return -1;
    }

    private static boolean hasModifier(TokenizedScript script, int name, String modifier) {
        for (int at = name - 1; script.isAny(at, MODIFIERS); at--) {
            if (script.is(at, modifier)) {
                return true;
            }
        }
        return false;
    }
}
