package org.cmdlink.internal.markup.asciidoc;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides {@code ifdef} and {@code ifeval}. */
final class Conditions {
    private static final Pattern OPERATOR = Pattern.compile("[=!><]=|[><]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,100}(\\.\\d{1,100})?");

    /** An operand. Values of different kinds are unequal, and have no order. */
    private record Operand(Kind kind, String text, BigDecimal number) {}

    private enum Kind {
        TEXT,
        NUMBER,
        CONSTANT
    }

    private Conditions() {}

    /** Whether any of {@code a,b}, or all of {@code a+b}, are set. */
    static boolean areSet(String names, Scope scope) {
        return names.contains("+")
                ? Stream.of(names.split("\\+", -1)).allMatch(name -> scope.isSet(name))
                : Stream.of(names.split(",", -1)).anyMatch(name -> scope.isSet(name));
    }

    static boolean evaluate(String expression, Scope scope) {
        Matcher operator = OPERATOR.matcher(expression);
        if (expression.isEmpty() || !operator.find(1)) {
            return true;
        }
        Operand left = operand(expression.substring(0, operator.start()).strip(), scope);
        Operand right = operand(expression.substring(operator.end()).strip(), scope);
        boolean alike = left.kind == right.kind;
        int order = left.kind == Kind.NUMBER ? left.number.compareTo(right.number) : left.text.compareTo(right.text);
        boolean ordered = alike && left.kind != Kind.CONSTANT;
        return switch (operator.group()) {
            case "==" -> alike && order == 0;
            case "!=" -> !alike || order != 0;
            case "<" -> ordered && order < 0;
            case "<=" -> ordered && order <= 0;
            case ">" -> ordered && order > 0;
            default -> ordered && order >= 0;
        };
    }

    private static Operand operand(String typed, Scope scope) {
        boolean quoted = typed.length() > 1
                && (typed.startsWith("\"") || typed.startsWith("'"))
                && typed.endsWith(typed.substring(0, 1));
        String value = scope.expandDroppingUnknown(quoted ? typed.substring(1, typed.length() - 1) : typed);
        if (quoted) {
            return new Operand(Kind.TEXT, value, BigDecimal.ZERO);
        }
        if (value.isEmpty() || value.equals("true") || value.equals("false")) {
            return new Operand(Kind.CONSTANT, value, BigDecimal.ZERO);
        }
        // Ruby reads as much of a number as there is, and 0 from any other word.
        Matcher number = NUMBER.matcher(value);
        return new Operand(Kind.NUMBER, "", number.lookingAt() ? new BigDecimal(number.group()) : BigDecimal.ZERO);
    }
}
