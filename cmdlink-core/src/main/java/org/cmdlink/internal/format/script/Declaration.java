package org.cmdlink.internal.format.script;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The place in a file that introduces a name: a variable, a parameter or an import.
 *
 * @param index the token of the name
 * @param scope the bracket inside which the name is visible, or -1 for the whole file
 * @param imported what the name stands for if it is an import, and otherwise null
 */
public record Declaration(
        TokenizedScript script,
        int index,
        int scope,
        @Nullable Import imported) {
    private static final Set<String> KEYWORDS = Set.of("const", "let", "var", "function", "class", "enum", "namespace");
    private static final Set<String> PARAMETER_MODIFIERS = Set.of("public", "private", "protected", "readonly");

    /** The most tokens in the return type of a function. */
    private static final int LONGEST_TYPE = 30;

    /**
     * An imported name.
     *
     * @param name the name in the other module, {@code default}, or {@code *} for the whole module
     * @param module the specifier, such as {@code ./ids}
     */
    public record Import(String name, String module) {}

    /** Returns the innermost declaration that the name at an index refers to, or empty if the file has none. */
    public static Optional<Declaration> of(TokenizedScript script, int use) {
        return script.declarationsOf(script.text(use)).stream()
                .filter(declaration -> declaration.isVisibleAt(use))
                .max(Comparator.comparingInt(declaration -> declaration.scope < 0
                        ? -1
                        : script.tokens().get(declaration.scope).start()));
    }

    /** Returns the declaration whose name is the token at an index, or empty if that token declares nothing. */
    public static Optional<Declaration> at(TokenizedScript script, int name) {
        int open = script.parent(name);
        if (Expression.isMember(script, name)) {
            return Optional.empty();
        } else if (script.isAny(name - 1, KEYWORDS)) {
            // The variable of a "for" loop is taken to be visible in the whole block around the loop.
            int scope = script.sign(open) == '(' ? script.parent(open) : open;
            return Optional.of(new Declaration(script, name, scope, requiredAt(script, name + 2, "*")));
        } else if (script.is(name - 1, "import") || (script.is(name - 1, "as") && script.sign(name - 2) == '*')) {
            String imported = script.is(name - 1, "as") ? "*" : "default";
            return Optional.of(new Declaration(script, name, -1, new Import(imported, moduleAfter(script, name))));
        } else if (script.sign(name + 1) == '=' && script.sign(name + 2) == '>' && script.sign(name - 1) != ':') {
            return Optional.of(new Declaration(script, name, script.sign(name + 3) == '{' ? name + 3 : open, null));
        }
        return script.sign(open) == '(' ? parameter(script, name) : inBraces(script, name);
    }

    /** Returns the bracket around the body of the function whose parameters start at {@code open}, or empty if it is no function. */
    public static OptionalInt bodyOf(TokenizedScript script, int open) {
        int at = script.partner(open) + 1;
        boolean isStatement =
                Expression.calleeOf(script, open) < 0 && script.isWord(open - 1) && !script.is(open - 1, "async");
        for (boolean hasType = script.sign(at) == ':';
                !isStatement && at - script.partner(open) < LONGEST_TYPE;
                at = Math.max(at, script.partner(at)) + 1) {
            if (script.sign(at) == '=' && script.sign(at + 1) == '>') {
                return OptionalInt.of(script.sign(at + 2) == '{' ? at + 2 : script.parent(open));
            } else if (script.sign(at) == '{' && !script.isSign(at - 1, ":<|,")) {
                return OptionalInt.of(at);
            } else if (!hasType || script.isSign(at, ";)]}=")) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the tokens that use this name. Uses of a namesake in an inner scope are among them. */
    public List<Integer> uses() {
        return script.indexesOf(script.text(index)).stream()
                .filter(at -> isVisibleAt(at) && !Expression.isMember(script, at))
                .filter(at -> !(script.sign(at + 1) == ':' && script.isSign(at - 1, "{,;"))
                        && at(script, at).isEmpty())
                .toList();
    }

    private boolean isVisibleAt(int use) {
        return script.isInside(use, scope);
    }

    private static Optional<Declaration> parameter(TokenizedScript script, int name) {
        if (!script.isSign(name - 1, "(,.") && !script.isAny(name - 1, PARAMETER_MODIFIERS)) {
            return Optional.empty();
        }
        return bodyOf(script, script.parent(name)).stream()
                .mapToObj(body -> new Declaration(script, name, body, null))
                .findFirst();
    }

    /** Reads a name in {@code import {a, b as c}}, in {@code const {a, b: c}}, or in such a pattern among parameters. */
    private static Optional<Declaration> inBraces(TokenizedScript script, int name) {
        int open = script.parent(name);
        if (!script.isSign(open, "{[") || !script.isSign(name + 1, ",}]=")) {
            return Optional.empty();
        }
        boolean isRenamed = script.is(name - 1, "as") || script.sign(name - 1) == ':';
        String original = script.text(isRenamed ? name - 2 : name);
        if (Block.at(script, open).kind() == Block.Kind.SPECIFIERS && !script.is(open - 1, "export")) {
            return Optional.of(
                    new Declaration(script, name, -1, new Import(original, moduleAfter(script, script.partner(open)))));
        } else if (script.isAny(open - 1, Set.of("const", "let", "var"))) {
            int scope =
                    script.sign(script.parent(open)) == '(' ? script.parent(script.parent(open)) : script.parent(open);
            return Optional.of(
                    new Declaration(script, name, scope, requiredAt(script, script.partner(open) + 2, original)));
        }
        return script.sign(script.parent(open)) == '('
                ? parameter(script, open).map(pattern -> new Declaration(script, name, pattern.scope, null))
                : Optional.empty();
    }

    /** Returns the import for a value {@code require("module")}, or null for any other value. */
    private static @Nullable Import requiredAt(TokenizedScript script, int value, String name) {
        return script.is(value, "require") && script.isString(value + 2) && script.sign(value + 4) != '.'
                ? new Import(name, script.stringParts(value + 2).get(0).text())
                : null;
    }

    private static String moduleAfter(TokenizedScript script, int index) {
        for (int at = index + 1; at - index < LONGEST_TYPE; at = Math.max(at, script.partner(at)) + 1) {
            if (script.isString(at)) {
                return script.stringParts(at).get(0).text();
            }
        }
        return "";
    }
}
