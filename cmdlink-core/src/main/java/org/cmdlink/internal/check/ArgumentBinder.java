package org.cmdlink.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.SpellingSuggester;
import org.jspecify.annotations.Nullable;

/**
 * Matches the arguments of one call to its command's parameters, and reports unknown, duplicate, missing and surplus
 * arguments.
 */
final class ArgumentBinder {
    /** Matches a straight or typographic quotation mark, or a backtick. */
    private static final Pattern QUOTE = Pattern.compile("[\"'`\\p{Pi}\\p{Pf}]");

    private final CommandName command;
    private final Signature signature;
    private final List<Mistake> mistakes;
    private final Map<Integer, BoundArgument> bound = new TreeMap<>();
    private final List<BoundArgument> unbound = new ArrayList<>();
    private final Set<String> undeclaredNames = new HashSet<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private int positionalCount;
    private @Nullable SourceSpan firstSurplus;
    private boolean hasUnknownName;

    ArgumentBinder(CommandName command, Signature signature, List<Mistake> mistakes) {
        this.command = command;
        this.signature = signature;
        this.mistakes = mistakes;
    }

    /** Returns the arguments in the order of the parameters, followed by those that match no parameter. */
    List<BoundArgument> bind(Call call) {
        for (Call.RawArgument argument : call.arguments()) {
            String name = argument.name();
            if (name == null) {
                bindAt(positionalCount++, argument);
            } else if (signature.indexOf(name) >= 0) {
                if (!argument.value().equals(Value.none())) {
                    bindAt(signature.indexOf(name), argument);
                }
            } else if (call.options().contains(name)) {
                options.put(name, argument.value().text());
            } else {
                addUndeclared(name, argument);
            }
        }
        if (!signature.acceptsAny() && positionalCount > signature.parameters().size()) {
            String limit = signature.parameters().isEmpty()
                    ? "no arguments"
                    : "at most " + Phrases.count(signature.parameters().size(), "argument");
            mistakes.add(Mistake.of(
                            Rule.TOO_MANY_ARGUMENTS,
                            "'" + command + "' takes " + limit + ", but the link gives " + positionalCount)
                    .withAdvice(describeParameters())
                    .at(firstSurplus));
        }
        // A misspelled parameter has been reported as unknown, so don't report it as missing too.
        if (!hasUnknownName) {
            reportMissing(call.nameSpan());
        }
        return Stream.concat(bound.values().stream(), unbound.stream()).toList();
    }

    /** Returns the arguments that {@link #bind} took as attributes of the link element, such as {@code title}. */
    Map<String, String> options() {
        return options;
    }

    private void bindAt(int position, Call.RawArgument argument) {
        if (position >= signature.parameters().size()) {
            firstSurplus = firstSurplus == null ? argument.rawValue().span() : firstSurplus;
            unbound.add(new BoundArgument(null, position, null, argument.value(), argument.rawValue()));
            return;
        }
        ParameterSpec parameter = signature.parameters().get(position);
        if (bound.putIfAbsent(
                        position,
                        new BoundArgument(parameter.name(), position, parameter, argument.value(), argument.rawValue()))
                != null) {
            reportDuplicate(parameter.name(), argument);
        }
    }

    private void addUndeclared(String name, Call.RawArgument argument) {
        unbound.add(new BoundArgument(name, -1, null, argument.value(), argument.rawValue()));
        if (!undeclaredNames.add(name)) {
            reportDuplicate(name, argument);
        } else if (!signature.acceptsAny()) {
            hasUnknownName = true;
            mistakes.add(unknownParameter(name, argument).at(argument.nameOrValueSpan()));
        }
    }

    private Mistake unknownParameter(String name, Call.RawArgument argument) {
        String message = "'" + command + "' has no parameter " + Phrases.quote(name);
        Matcher quote = QUOTE.matcher(name);
        if (quote.find()) {
            return Mistake.of(Rule.UNKNOWN_PARAMETER, message + ": its name has a stray " + quote.group())
                    .withSuggestion(SpellingSuggester.of(signature.names()).nearest(quote.replaceAll("")))
                    .withAdvice("remove the quote, because a parameter's name is never quoted");
        }
        return Mistake.of(Rule.UNKNOWN_PARAMETER, message)
                .withSuggestion(SpellingSuggester.of(signature.names()).nearest(name))
                .withFallbackAdvice(
                        argument.value().equals(Value.none())
                                ? "if this is part of the value before it, escape the comma between them"
                                : describeParameters());
    }

    private void reportDuplicate(String name, Call.RawArgument duplicate) {
        mistakes.add(Mistake.of(Rule.DUPLICATE_PARAMETER, "the parameter " + Phrases.quote(name) + " is given twice")
                .withAdvice("give it once")
                .at(duplicate.nameOrValueSpan()));
    }

    private void reportMissing(SourceSpan name) {
        if (bound.size() == signature.parameters().size()) {
            return;
        }
        List<ParameterSpec> missing = IntStream.range(0, signature.parameters().size())
                .filter(position -> !bound.containsKey(position))
                .mapToObj(signature.parameters()::get)
                .filter(ParameterSpec::isRequired)
                .toList();
        if (!missing.isEmpty()) {
            String names = missing.stream()
                    .map(parameter -> Phrases.quote(parameter.name()))
                    .collect(Collectors.joining(" and "));
            mistakes.add(Mistake.of(Rule.MISSING_PARAMETER, "'" + command + "' needs a value for " + names)
                    .withAdvice(describeParameters())
                    .at(name));
        }
    }

    private String describeParameters() {
        return signature.parameters().isEmpty()
                ? "it is declared without parameters"
                : signature.parameters().stream()
                        .map(parameter -> parameter.name() + (parameter.isRequired() ? "" : " (optional)"))
                        .collect(Collectors.joining(", ", "its parameters are: ", ""));
    }
}
