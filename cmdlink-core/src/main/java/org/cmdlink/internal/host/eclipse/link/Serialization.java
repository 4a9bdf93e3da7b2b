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
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.Arguments;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Words;

/** Eclipse's text form of a call: {@code id(p=v,q=w)}, with a {@code %} before each of {@code ( ) , = %} in a part. */
public final class Serialization {
    private static final String SPECIAL = "(),=%";
    private static final String ESCAPING = "write ( ) , = and % in a value with a % before each";

    private static final Pattern ESCAPE = Pattern.compile("(?s)%(.?)");

    private Serialization() {}

    /**
     * Reads as Eclipse does, but keeps what it drops in silence.
     *
     * @param lead what is written before the text
     * @param variables whether <code>${name}</code> is filled in at run time
     */
    static Call read(Excerpt text, String lead, boolean variables) throws NoCallException {
        int open = unescaped(text.text(), '(', 0);
        Excerpt id = unescape(open < 0 ? text : text.part(0, open));
        if (id.text().isEmpty()) {
            throw NoCallException.malformed(text, "the link names no command", "write ID, or ID(parameter=value)");
        }
        if (variables && id.text().contains("${")) {
            throw new NoCallException(
                    Mistake.of(Rule.UNVERIFIED, "the command " + Words.quote(id.text()) + " is only known at run time")
                            .at(id));
        }
        try {
            return Call.ofHost(id, lead, open < 0 ? List.of() : parameters(text, open, variables), List.of());
        } catch (NoCallException e) {
            return Call.ofHost(id, lead, List.of(), List.of(e.mistake()));
        }
    }

    private static List<Call.Given> parameters(Excerpt text, int open, boolean variables) throws NoCallException {
        if (!text.text().endsWith(")")) {
            throw NoCallException.malformed(
                    text.from(open),
                    "the parameters in " + Words.quote(text.text()) + " don't end with ')'",
                    "end the command with ')', and nothing after it");
        }
        List<Call.Given> arguments = new ArrayList<>();
        Excerpt list = text.part(open + 1, text.text().length() - 1);
        for (int start = 0; start < list.text().length(); ) {
            int comma = unescaped(list.text(), ',', start);
            Excerpt part = list.part(start, comma < 0 ? list.text().length() : comma);
            start += part.text().length() + 1;
            int equals = unescaped(part.text(), '=', 0);
            if (equals >= 0) {
                Excerpt value = unescape(part.from(equals + 1));
                boolean variable = variables && value.text().contains("${");
                arguments.add(Call.Given.of(
                        unescape(part.part(0, equals)),
                        variable ? new Value.Variable(value.text()) : new Value.Text(value.text()),
                        value));
            } else if (!part.text().isEmpty()) {
                arguments.add(Call.Given.of(unescape(part), Value.none(), part));
            }
        }
        return arguments;
    }

    /** Eclipse takes any character after a {@code %} for escaped, even if that {@code %} is escaped itself. */
    private static int unescaped(String text, char wanted, int from) {
        int at = text.indexOf(wanted, from);
        while (at > from && text.charAt(at - 1) == '%') {
            at = text.indexOf(wanted, at + 1);
        }
        return at;
    }

    private static Excerpt unescape(Excerpt part) throws NoCallException {
        String text = part.text();
        for (Matcher escape = ESCAPE.matcher(text); escape.find(); ) {
            Excerpt written = part.part(escape.start(), escape.end());
            if (escape.group(1).isEmpty() || !SPECIAL.contains(escape.group(1))) {
                throw NoCallException.malformed(written, "Eclipse refuses the '%' in " + Words.quote(text), ESCAPING);
            }
            if (text.startsWith("%,", escape.start(1))) {
                throw NoCallException.malformed(
                        written,
                        "Eclipse misreads a value that ends in '%' if another follows it",
                        "put that parameter last");
            }
        }
        return part.replace(ESCAPE, escape -> escape.group(1));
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

    public static String escape(String part) {
        return part.replaceAll("[" + SPECIAL + "]", "%$0");
    }
}
