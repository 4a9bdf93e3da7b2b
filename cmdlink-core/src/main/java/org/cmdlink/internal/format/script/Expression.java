package org.cmdlink.internal.format.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.SourceSpan;

/** A range of tokens that is one expression, from {@code first} up to and including {@code last}. */
public record Expression(TokenizedScript script, int first, int last) {
    /** The keywords that may stand before parentheses which are no call's. */
    private static final Set<String> KEYWORDS = Set.of(
            "return", "await", "case", "in", "of", "typeof", "void", "yield", "throw", "else", "if", "while", "switch",
            "for", "default", "async");

    private static final Set<String> CASTS = Set.of("as", "satisfies");

    /** Returns the operand that starts at a token, with its member accesses and calls: {@code a.b(c)[0]}. */
    public static Expression operandFrom(TokenizedScript script, int first) {
        int last = script.partner(first) < first ? first : script.partner(first);
        while (true) {
            int dot = last + (script.isSign(last + 1, "?!") ? 2 : 1);
            if (script.sign(dot) == '.' && script.isWord(dot + 1)) {
                last = dot + 1;
            } else if (script.isSign(last + 1, "([") && !script.startsLine(last + 1)) {
                last = script.partner(last + 1);
            } else {
                return new Expression(script, first, last);
            }
        }
    }

    /** Returns the operand that ends at a token. */
    public static Expression operandUpTo(TokenizedScript script, int last) {
        int first = Math.min(last, script.partner(last));
        while (true) {
            int before = first - (script.isSign(first - 2, "?!") ? 3 : 2);
            if (isMember(script, first) && endsOperand(script, before)) {
                first = Math.min(before, script.partner(before));
            } else if (script.isSign(first, "([") && endsOperand(script, first - 1) && !script.startsLine(first)) {
                first = Math.min(first - 1, script.partner(first - 1));
            } else {
                return new Expression(script, first, last);
            }
        }
    }

    /** Returns the operands from a token on that are joined with {@code +}, as one expression. */
    public static Expression sumFrom(TokenizedScript script, int first) {
        int last = operandFrom(script, first).last;
        while (script.sign(last + 1) == '+' && startsOperand(script, last + 2)) {
            last = operandFrom(script, last + 2).last;
        }
        return new Expression(script, first, last);
    }

    /** Returns whether a word follows a single dot, as {@code b} does in {@code a.b} but not in {@code ...b}. */
    public static boolean isMember(TokenizedScript script, int word) {
        return script.sign(word - 1) == '.' && script.sign(word - 2) != '.';
    }

    /** Returns the name of the function that the parenthesis at {@code open} calls, or -1 if it belongs to no call. */
    public static int calleeOf(TokenizedScript script, int open) {
        int at = open - (script.sign(open - 1) == '.' ? 3 : 1);
        // Skips the type arguments of f<T>(x).
        boolean isArrow = script.sign(at - 1) == '=';
        for (int depth = 0; !isArrow && (depth > 0 || script.sign(at) == '>') && open - at < Limits.NESTING; at--) {
            if (script.isSign(at, "<>")) {
                depth += script.sign(at) == '>' ? 1 : -1;
            }
        }
        return script.sign(open) == '(' && script.isWord(at) && !script.isAny(at, KEYWORDS) ? at : -1;
    }

    /** Returns the whole sum of which this is an operand, or this expression if no {@code +} is beside it. */
    public Expression enclosingSum() {
        int start = first;
        while (script.sign(start - 1) == '+' && endsOperand(script, start - 2)) {
            start = operandUpTo(script, start - 2).first;
        }
        return new Expression(script, start, Math.max(last, sumFrom(script, start).last));
    }

    /** Splits a sum into its operands. */
    public List<Expression> operands() {
        List<Expression> operands = new ArrayList<>();
        for (int at = first; at <= last; at = operands.get(operands.size() - 1).last + 2) {
            operands.add(operandFrom(script, at));
        }
        return operands;
    }

    /** Returns this expression with what follows it but leaves its value alone, such as {@code as const} or {@code !}. */
    public Expression withCasts() {
        int end = last;
        while (true) {
            if (script.isAny(end + 1, CASTS) && startsOperand(script, end + 2)) {
                end = operandFrom(script, end + 2).last;
            } else if (script.sign(end + 1) == '!' && script.sign(end + 2) != '=' && !script.startsLine(end + 1)) {
                end++;
            } else {
                return new Expression(script, first, end);
            }
        }
    }

    /** Returns whether nothing but a separator or another statement follows, so that this is a whole value. */
    public boolean isComplete() {
        int next = withCasts().last + 1;
        return next >= script.tokens().size()
                || script.isSign(next, ",;)]}")
                || (script.startsLine(next) && !script.isSign(next, "?:|&+-*/.=<>"));
    }

    /** Returns whether this is a single string or template literal. */
    public boolean isLiteral() {
        return first == last && script.isString(first);
    }

    /** Returns the names of a reference such as {@code a.b.c}, or an empty list for any other expression. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int at = first; at <= last; at++) {
            if (script.isWord(at)) {
                names.add(script.text(at));
            } else if (!script.isSign(at, ".?!")) {
                return List.of();
            }
        }
        return names;
    }

    /** Returns how many arguments or elements stand before this one in its brackets. */
    public int position() {
        int position = 0;
        for (int at = script.parent(first) + 1; at < first; at = Math.max(at, script.partner(at)) + 1) {
            position += script.sign(at) == ',' ? 1 : 0;
        }
        return position;
    }

    /** Returns the first token of each argument, element or member inside the bracket at {@code open}. */
    public static List<Integer> itemsIn(TokenizedScript script, int open) {
        List<Integer> items = new ArrayList<>();
        for (int at = open + 1; at < script.partner(open); at = Math.max(at, script.partner(at)) + 1) {
            if (at == open + 1 || script.sign(at - 1) == ',') {
                items.add(at);
            }
        }
        return items;
    }

    public SourceSpan span() {
        return script.span(first, last);
    }

    private static boolean startsOperand(TokenizedScript script, int index) {
        return script.isWord(index) || script.isString(index) || script.isSign(index, "([");
    }

    private static boolean endsOperand(TokenizedScript script, int index) {
        return (script.isWord(index) && !script.isAny(index, KEYWORDS))
                || script.isString(index)
                || script.isSign(index, ")]");
    }
}
