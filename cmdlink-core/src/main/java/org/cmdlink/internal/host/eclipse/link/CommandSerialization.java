package org.cmdlink.internal.host.eclipse.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.ArgumentShapes;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;

/**
 * Parses and writes Eclipse's text form of a call, {@code id(p=v,q=w)}. In an id, a name or a value, each of
 * {@code ( ) , = %} is escaped with a leading {@code %}.
 *
 * <p>Mirrors {@code CommandManager.deserialize} and {@code ParameterizedCommand.serialize} in org.eclipse.core.commands
 * 3.13.100.
 */
public final class CommandSerialization {
    private static final String SPECIAL_CHARACTERS = "(),=%";
    private static final String ESCAPING_ADVICE = "write ( ) , = and % in a value with a % before each";

    private static final Pattern ESCAPE = Pattern.compile("(?s)%(.?)");

    private CommandSerialization() {}

    /**
     * Parses a serialized command as Eclipse does, but keeps the arguments that Eclipse silently drops, so that they
     * can be reported.
     *
     * @param namePrefix the text directly before the command in the link, such as {@code command=}
     * @param allowsVariables whether Eclipse substitutes <code>${name}</code> at run time, as it does in cheat sheets
     */
    static Call read(MappedText text, String namePrefix, boolean allowsVariables) throws UnparsableLinkException {
        int open = indexOfUnescaped(text.text(), '(', 0);
        MappedText id = unescape(open < 0 ? text : text.slice(0, open));
        if (id.text().isEmpty()) {
            throw UnparsableLinkException.malformed(
                    text, "the link names no command", "write ID, or ID(parameter=value)");
        }
        if (allowsVariables && id.text().contains("${")) {
            throw new UnparsableLinkException(Mistake.of(
                            Rule.UNVERIFIED, "the command " + Phrases.quote(id.text()) + " is only known at run time")
                    .at(id));
        }
        try {
            return Call.ofHost(
                    id, namePrefix, open < 0 ? List.of() : parseArguments(text, open, allowsVariables), List.of());
        } catch (UnparsableLinkException e) {
            return Call.ofHost(id, namePrefix, List.of(), List.of(e.mistake()));
        }
    }

    private static List<Call.RawArgument> parseArguments(MappedText text, int open, boolean allowsVariables)
            throws UnparsableLinkException {
        if (!text.text().endsWith(")")) {
            throw UnparsableLinkException.malformed(
                    text.sliceFrom(open),
                    "the parameters in " + Phrases.quote(text.text()) + " don't end with ')'",
                    "end the command with ')', and nothing after it");
        }
        List<Call.RawArgument> arguments = new ArrayList<>();
        MappedText list = text.slice(open + 1, text.text().length() - 1);
        for (int start = 0; start < list.text().length(); ) {
            int comma = indexOfUnescaped(list.text(), ',', start);
            MappedText part = list.slice(start, comma < 0 ? list.text().length() : comma);
            start += part.text().length() + 1;
            int equals = indexOfUnescaped(part.text(), '=', 0);
            if (equals >= 0) {
                MappedText value = unescape(part.sliceFrom(equals + 1));
                boolean variable = allowsVariables && value.text().contains("${");
                arguments.add(Call.RawArgument.of(
                        unescape(part.slice(0, equals)),
                        variable ? new Value.Variable(value.text()) : new Value.Text(value.text()),
                        value));
            } else if (!part.text().isEmpty()) {
                arguments.add(Call.RawArgument.of(unescape(part), Value.none(), part));
            }
        }
        return arguments;
    }

    /**
     * Returns the index of the next unescaped {@code wanted}, or -1 if there is none. Like Eclipse's
     * {@code CommandManager.unescapedIndexOf}, it treats every character after a {@code %} as escaped, even if that
     * {@code %} is itself escaped.
     */
    private static int indexOfUnescaped(String text, char wanted, int from) {
        int at = text.indexOf(wanted, from);
        while (at > from && text.charAt(at - 1) == '%') {
            at = text.indexOf(wanted, at + 1);
        }
        return at;
    }

    private static MappedText unescape(MappedText part) throws UnparsableLinkException {
        String text = part.text();
        for (Matcher escape = ESCAPE.matcher(text); escape.find(); ) {
            MappedText sequence = part.slice(escape.start(), escape.end());
            if (escape.group(1).isEmpty() || !SPECIAL_CHARACTERS.contains(escape.group(1))) {
                throw UnparsableLinkException.malformed(
                        sequence, "Eclipse rejects the '%' in " + Phrases.quote(text), ESCAPING_ADVICE);
            }
            if (text.startsWith("%,", escape.start(1))) {
                throw UnparsableLinkException.malformed(
                        sequence,
                        "Eclipse misreads a value that ends in '%' if another follows it",
                        "put that parameter last");
            }
        }
        return part.replace(ESCAPE, escape -> escape.group(1));
    }

    static String write(BoundCall call) throws UnwritableException {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Map.Entry<String, BoundArgument> argument :
                ArgumentShapes.byName(call).entrySet()) {
            if (!argument.getValue().value().equals(Value.none())) {
                parameters.put(
                        argument.getKey(),
                        ArgumentShapes.requireKnownValue(argument.getValue()).text());
            }
        }
        return write(call.name().id(), parameters);
    }

    /** Serializes a call so that Eclipse parses it back unchanged, and throws if that is impossible. */
    static String write(String id, Map<String, String> parameters) throws UnwritableException {
        // Eclipse misreads its own output if a comma or an equals sign follows an escaped '%'. So a value that ends in
        // '%' must come last.
        List<Map.Entry<String, String>> ordered = parameters.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().endsWith("%")))
                .toList();
        if (parameters.values().stream().filter(value -> value.endsWith("%")).count() > 1
                || Stream.concat(Stream.of(id), parameters.keySet().stream())
                        .anyMatch(name -> name.isEmpty() || name.endsWith("%"))) {
            throw new UnwritableException("Eclipse can only read a '%' at the end of the very last value");
        }
        return escape(id)
                + (ordered.isEmpty()
                        ? ""
                        : ordered.stream()
                                .map(entry -> escape(entry.getKey()) + "=" + escape(entry.getValue()))
                                .collect(Collectors.joining(",", "(", ")")));
    }

    public static String escape(String part) {
        return part.replaceAll("[" + SPECIAL_CHARACTERS + "]", "%$0");
    }
}
