package org.cmdlink.internal.format.script;

import java.util.Set;

/**
 * A pair of braces, and what kind of thing they enclose.
 *
 * @param name the name of a class, an enum or a namespace, or else an empty string
 */
public record Block(Kind kind, String name) {
    private static final Set<String> BEFORE_PATTERN = Set.of("const", "let", "var");
    private static final Set<String> BEFORE_SPECIFIERS = Set.of("import", "export", "type");
    private static final Set<String> BEFORE_OBJECT = Set.of("return", "default", "yield", "in", "of");

    /** The most tokens between a keyword such as {@code class} and its brace. */
    private static final int LONGEST_HEAD = 40;

    public enum Kind {
        /** The top level of a file, the body of a function or a statement, or brackets of another shape. */
        CODE,
        CLASS,
        ENUM,
        NAMESPACE,
        /** An interface, or the object type in a type alias. */
        TYPE,
        OBJECT,
        /** The left side of {@code const {a, b} = c}. */
        PATTERN,
        /** The names in {@code import {a, b}} or {@code export {a, b}}. */
        SPECIFIERS
    }

    /** Returns the block that the token at {@code open} starts. */
    public static Block at(TokenizedScript script, int open) {
        if (script.sign(open) != '{' || script.isString(script.parent(open))) {
            return new Block(Kind.CODE, "");
        } else if (script.isAny(open - 1, BEFORE_PATTERN)) {
            return new Block(Kind.PATTERN, "");
        } else if (script.isAny(open - 1, BEFORE_SPECIFIERS) || script.is(script.partner(open) + 1, "from")) {
            return new Block(Kind.SPECIFIERS, "");
        }
        for (int at = open - 1;
                at >= 0 && open - at < LONGEST_HEAD && !script.isSign(at, ";{}([");
                at = Math.min(at, script.partner(at)) - 1) {
            Kind kind = script.isWord(at) && !Expression.isMember(script, at) ? kindAfter(script, at, open) : Kind.CODE;
            if (kind != Kind.CODE) {
                return new Block(kind, script.isWord(at + 1) ? script.text(at + 1) : "");
            } else if (script.isAny(at, BEFORE_PATTERN) || script.is(at, "function")) {
                break;
            }
        }
        boolean isObject = script.isSign(open - 1, "=(,:[?|&.") || script.isAny(open - 1, BEFORE_OBJECT);
        return new Block(isObject ? Kind.OBJECT : Kind.CODE, "");
    }

    /** Returns whether a token lies in an interface or a type alias, where a string is a type and not a value. */
    public static boolean isInType(TokenizedScript script, int index) {
        for (int open = script.parent(index); open >= 0; open = script.parent(open)) {
            if (at(script, open).kind == Kind.TYPE) {
                return true;
            }
        }
        return false;
    }

    private static Kind kindAfter(TokenizedScript script, int keyword, int open) {
        boolean isNamed = script.isWord(keyword + 1);
        return switch (script.text(keyword)) {
            case "class" -> isNamed || keyword + 1 == open ? Kind.CLASS : Kind.CODE;
            case "enum" -> isNamed ? Kind.ENUM : Kind.CODE;
            case "namespace", "module" -> isNamed && keyword + 2 == open ? Kind.NAMESPACE : Kind.CODE;
            case "interface" -> isNamed ? Kind.TYPE : Kind.CODE;
            case "type" ->
                isNamed && script.isSign(keyword + 2, "=<") && script.isSign(open - 1, "=&|") ? Kind.TYPE : Kind.CODE;
            default -> Kind.CODE;
        };
    }
}
