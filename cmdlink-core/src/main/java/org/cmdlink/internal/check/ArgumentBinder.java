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

/** Matches the arguments of one call to its command's parameters. */
final class ArgumentBinder {
    private static final Pattern QUOTE = Pattern.compile("[\"'`\\p{Pi}\\p{Pf}]");

    private final CommandName command;
    private final Signature signature;
    private final List<Mistake> mistakes;
    private final Map<Integer, BoundArgument> bound = new TreeMap<>();
    private final List<BoundArgument> unbound = new ArrayList<>();
    private final Set<String> freeNames = new HashSet<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private int positionals;
    private @Nullable SourceSpan firstTooMany;
    private boolean misnamed;

    ArgumentBinder(CommandName command, Signature signature, List<Mistake> mistakes) {
        this.command = command;
        this.signature = signature;
        this.mistakes = mistakes;
    }

    /** Gives the arguments in the order of the parameters, and then those that have none. */
    List<BoundArgument> bind(Call call) {
        for (Call.RawArgument given : call.arguments()) {
            String name = given.name();
            if (name == null) {
                bindAt(positionals++, given);
            } else if (signature.indexOf(name) >= 0) {
                if (!given.value().equals(Value.none())) {
                    bindAt(signature.indexOf(name), given);
                }
            } else if (call.options().contains(name)) {
                options.put(name, given.value().text());
            } else {
                addUndeclared(name, given);
            }
        }
        if (!signature.any() && positionals > signature.parameters().size()) {
            String takes = signature.parameters().isEmpty()
                    ? "no arguments"
                    : "at most " + Phrases.count(signature.parameters().size(), "argument");
            mistakes.add(Mistake.of(
                            Rule.TOO_MANY_ARGUMENTS,
                            "'" + command + "' takes " + takes + ", but the link gives " + positionals)
                    .withAdvice(parameterList())
                    .at(firstTooMany));
        }
        // A misspelt parameter is one mistake, not two.
        if (!misnamed) {
            reportMissing(call.nameAt());
        }
        return Stream.concat(bound.values().stream(), unbound.stream()).toList();
    }

    Map<String, String> options() {
        return options;
    }

    private void bindAt(int position, Call.RawArgument given) {
        if (position >= signature.parameters().size()) {
            firstTooMany = firstTooMany == null ? given.written().span() : firstTooMany;
            unbound.add(new BoundArgument(null, position, null, given.value(), given.written()));
            return;
        }
        ParameterSpec parameter = signature.parameters().get(position);
        if (bound.putIfAbsent(
                        position,
                        new BoundArgument(parameter.name(), position, parameter, given.value(), given.written()))
                != null) {
            reportDuplicate(parameter.name(), given);
        }
    }

    private void addUndeclared(String name, Call.RawArgument given) {
        unbound.add(new BoundArgument(name, -1, null, given.value(), given.written()));
        if (!freeNames.add(name)) {
            reportDuplicate(name, given);
        } else if (!signature.any()) {
            misnamed = true;
            mistakes.add(unknown(name, given).at(given.head()));
        }
    }

    private Mistake unknown(String name, Call.RawArgument given) {
        String message = "'" + command + "' has no parameter " + Phrases.quote(name);
        Matcher quote = QUOTE.matcher(name);
        if (quote.find()) {
            return Mistake.of(Rule.UNKNOWN_PARAMETER, message + ": its name has a stray " + quote.group())
                    .withSuggestion(SpellingSuggester.of(signature.names()).nearest(quote.replaceAll("")))
                    .withAdvice("remove the quote; a parameter's name takes none");
        }
        return Mistake.of(Rule.UNKNOWN_PARAMETER, message)
                .withSuggestion(SpellingSuggester.of(signature.names()).nearest(name))
                .withFallbackAdvice(
                        given.value().equals(Value.none())
                                ? "if this is part of the value before it, escape the comma between them"
                                : parameterList());
    }

    private void reportDuplicate(String name, Call.RawArgument second) {
        mistakes.add(Mistake.of(Rule.DUPLICATE_PARAMETER, "the parameter " + Phrases.quote(name) + " is given twice")
                .withAdvice("give it once")
                .at(second.head()));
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
                    .withAdvice(parameterList())
                    .at(name));
        }
    }

    private String parameterList() {
        return signature.parameters().isEmpty()
                ? "it is declared without parameters"
                : signature.parameters().stream()
                        .map(parameter -> parameter.name() + (parameter.isRequired() ? "" : " (optional)"))
                        .collect(Collectors.joining(", ", "its parameters are: ", ""));
    }
}
