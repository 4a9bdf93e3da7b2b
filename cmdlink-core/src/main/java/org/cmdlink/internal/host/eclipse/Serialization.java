package org.cmdlink.internal.host.eclipse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.Arguments;
import org.cmdlink.internal.text.Words;

/** Eclipse's text form of a call: {@code id(p=v,q=w)}, with a {@code %} before each of {@code ( ) , = %} in a part. */
final class Serialization {
    private static final String SPECIAL = "(),=%";
    private static final String ESCAPING = "write ( ) , = and % in a value with a % before each";

    private Serialization() {}

    /**
     * Reads as Eclipse does, but keeps what it drops in silence.
     *
     * @param lead what is written before the text
     * @param variables whether <code>${name}</code> is filled in at run time
     */
    static Call read(String text, String lead, boolean variables) throws NoCallException {
        int open = unescaped(text, '(', 0);
        String id = unescape(open < 0 ? text : text.substring(0, open));
        if (id.isEmpty()) {
            throw NoCallException.malformed("the link names no command", "write ID, or ID(parameter=value)");
        }
        if (variables && id.contains("${")) {
            throw new NoCallException(
                    Fault.of(Rule.UNVERIFIED, "the command " + Words.quote(id) + " is only known at run time"));
        }
        List<Call.Given> arguments = new ArrayList<>();
        try {
            if (open >= 0) {
                readParameters(text, open, variables, arguments);
            }
            return Call.ofHost(id, lead, arguments, List.of());
        } catch (NoCallException e) {
            return Call.ofHost(id, lead, List.of(), List.of(e.fault()));
        }
    }

    private static void readParameters(String text, int open, boolean variables, List<Call.Given> arguments)
            throws NoCallException {
        if (!text.endsWith(")")) {
            throw NoCallException.malformed(
                    "the parameters in " + Words.quote(text) + " don't end with ')'",
                    "end the command with ')', and nothing after it");
        }
        String list = text.substring(open + 1, text.length() - 1);
        for (int start = 0; start < list.length(); ) {
            int comma = unescaped(list, ',', start);
            String part = list.substring(start, comma < 0 ? list.length() : comma);
            start += part.length() + 1;
            int equals = unescaped(part, '=', 0);
            if (equals >= 0) {
                String value = unescape(part.substring(equals + 1));
                arguments.add(new Call.Given(
                        unescape(part.substring(0, equals)),
                        variables && value.contains("${") ? new Value.Variable(value) : new Value.Text(value)));
            } else if (!part.isEmpty()) {
                arguments.add(new Call.Given(unescape(part), Value.none()));
            }
        }
    }

    /** Eclipse takes any character after a {@code %} for escaped, even if that {@code %} is escaped itself. */
    private static int unescaped(String text, char wanted, int from) {
        int at = text.indexOf(wanted, from);
        while (at > from && text.charAt(at - 1) == '%') {
            at = text.indexOf(wanted, at + 1);
        }
        return at;
    }

    private static String unescape(String part) throws NoCallException {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < part.length(); at++) {
            if (part.charAt(at) == '%' && (++at == part.length() || SPECIAL.indexOf(part.charAt(at)) < 0)) {
                throw NoCallException.malformed("Eclipse refuses the '%' in " + Words.quote(part), ESCAPING);
            }
            if (part.startsWith("%,", at)) {
                throw NoCallException.malformed(
                        "Eclipse misreads a value that ends in '%' if another follows it", "put that parameter last");
            }
            plain.append(part.charAt(at));
        }
        return plain.toString();
    }

    static String write(BoundCall call) throws UnwritableException {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Map.Entry<String, Argument> named : Arguments.byName(call).entrySet()) {
            if (!named.getValue().value().equals(Value.none())) {
                parameters.put(named.getKey(), Arguments.known(named.getValue()).text());
            }
        }
        return write(call.name().id(), parameters);
    }

    /** Writes a call so that Eclipse reads it back. */
    static String write(String id, Map<String, String> parameters) throws UnwritableException {
        // Eclipse misreads its own output where a comma or an equals sign follows an escaped '%'.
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

    private static String escape(String part) {
        return part.replaceAll("[" + SPECIAL + "]", "%$0");
    }
}
