package org.cmdlink.internal.markup.asciidoc;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Evaluates the conditions of the AsciiDoc directives {@code ifdef}, {@code ifndef} and {@code ifeval}.
 *
 * <p>Mirrors {@code preprocess_conditional_directive} and {@code resolve_expr_val} of
 * {@code Asciidoctor::PreprocessorReader} in Asciidoctor 2.0.26.
 */
final class ConditionEvaluator {
    private static final Pattern OPERATOR = Pattern.compile("[=!><]=|[><]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,100}(\\.\\d{1,100})?");

    /** One side of a comparison. Operands of different kinds are never equal and can't be ordered. */
    private record Operand(Kind kind, String text, BigDecimal number) {}

    private enum Kind {
        TEXT,
        NUMBER,
        CONSTANT
    }

    private ConditionEvaluator() {}

    /** Returns whether any of the attributes in {@code a,b} is set, or all of those in {@code a+b}. */
    static boolean areSet(String names, AttributeScope scope) {
        return names.contains("+")
                ? Stream.of(names.split("\\+", -1)).allMatch(name -> scope.isSet(name))
                : Stream.of(names.split(",", -1)).anyMatch(name -> scope.isSet(name));
    }

    /** Evaluates a comparison such as <code>{level} &gt; 2</code>. Returns true if the expression has no operator. */
    static boolean evaluate(String expression, AttributeScope scope) {
        Matcher operator = OPERATOR.matcher(expression);
        if (expression.isEmpty() || !operator.find(1)) {
            return true;
        }
        Operand left = parseOperand(expression.substring(0, operator.start()).strip(), scope);
        Operand right = parseOperand(expression.substring(operator.end()).strip(), scope);
        boolean sameKind = left.kind == right.kind;
        int order = left.kind == Kind.NUMBER ? left.number.compareTo(right.number) : left.text.compareTo(right.text);
        boolean ordered = sameKind && left.kind != Kind.CONSTANT;
        return switch (operator.group()) {
            case "==" -> sameKind && order == 0;
            case "!=" -> !sameKind || order != 0;
            case "<" -> ordered && order < 0;
            case "<=" -> ordered && order <= 0;
            case ">" -> ordered && order > 0;
            default -> ordered && order >= 0;
        };
    }

    private static Operand parseOperand(String raw, AttributeScope scope) {
        boolean quoted =
                raw.length() > 1 && (raw.startsWith("\"") || raw.startsWith("'")) && raw.endsWith(raw.substring(0, 1));
        String value = scope.expandDroppingUnknown(quoted ? raw.substring(1, raw.length() - 1) : raw);
        if (quoted) {
            return new Operand(Kind.TEXT, value, BigDecimal.ZERO);
        }
        if (value.isEmpty() || value.equals("true") || value.equals("false")) {
            return new Operand(Kind.CONSTANT, value, BigDecimal.ZERO);
        }
        // Ruby converts the numeric prefix of a string, and returns 0 if there is none.
        Matcher number = NUMBER.matcher(value);
        return new Operand(Kind.NUMBER, "", number.lookingAt() ? new BigDecimal(number.group()) : BigDecimal.ZERO);
    }
}
