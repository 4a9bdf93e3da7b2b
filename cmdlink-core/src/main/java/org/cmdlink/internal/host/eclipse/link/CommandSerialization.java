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

/** Eclipse's text form of a call: {@code id(p=v,q=w)}, with a {@code %} before each of {@code ( ) , = %} in a part. */
public final class CommandSerialization {
    private static final String SPECIAL = "(),=%";
    private static final String ESCAPING = "write ( ) , = and % in a value with a % before each";

    private static final Pattern ESCAPE = Pattern.compile("(?s)%(.?)");

    private CommandSerialization() {}

    /**
     * Reads as Eclipse does, but keeps what it drops in silence.
     *
     * @param lead what is written before the text
     * @param variables whether <code>${name}</code> is filled in at run time
     */
    static Call read(MappedText text, String lead, boolean variables) throws UnparsableLinkException {
        int open = unescaped(text.text(), '(', 0);
        MappedText id = unescape(open < 0 ? text : text.slice(0, open));
        if (id.text().isEmpty()) {
            throw UnparsableLinkException.malformed(
                    text, "the link names no command", "write ID, or ID(parameter=value)");
        }
        if (variables && id.text().contains("${")) {
            throw new UnparsableLinkException(Mistake.of(
                            Rule.UNVERIFIED, "the command " + Phrases.quote(id.text()) + " is only known at run time")
                    .at(id));
        }
        try {
            return Call.ofHost(id, lead, open < 0 ? List.of() : parameters(text, open, variables), List.of());
        } catch (UnparsableLinkException e) {
            return Call.ofHost(id, lead, List.of(), List.of(e.mistake()));
        }
    }

    private static List<Call.RawArgument> parameters(MappedText text, int open, boolean variables)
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
            int comma = unescaped(list.text(), ',', start);
            MappedText part = list.slice(start, comma < 0 ? list.text().length() : comma);
            start += part.text().length() + 1;
            int equals = unescaped(part.text(), '=', 0);
            if (equals >= 0) {
                MappedText value = unescape(part.sliceFrom(equals + 1));
                boolean variable = variables && value.text().contains("${");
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

    /** Eclipse takes any character after a {@code %} for escaped, even if that {@code %} is escaped itself. */
    private static int unescaped(String text, char wanted, int from) {
        int at = text.indexOf(wanted, from);
        while (at > from && text.charAt(at - 1) == '%') {
            at = text.indexOf(wanted, at + 1);
        }
        return at;
    }

    private static MappedText unescape(MappedText part) throws UnparsableLinkException {
        String text = part.text();
        for (Matcher escape = ESCAPE.matcher(text); escape.find(); ) {
            MappedText written = part.slice(escape.start(), escape.end());
            if (escape.group(1).isEmpty() || !SPECIAL.contains(escape.group(1))) {
                throw UnparsableLinkException.malformed(
                        written, "Eclipse refuses the '%' in " + Phrases.quote(text), ESCAPING);
            }
            if (text.startsWith("%,", escape.start(1))) {
                throw UnparsableLinkException.malformed(
                        written,
                        "Eclipse misreads a value that ends in '%' if another follows it",
                        "put that parameter last");
            }
        }
        return part.replace(ESCAPE, escape -> escape.group(1));
    }

    static String write(BoundCall call) throws UnwritableException {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Map.Entry<String, BoundArgument> named :
                ArgumentShapes.byName(call).entrySet()) {
            if (!named.getValue().value().equals(Value.none())) {
                parameters.put(
                        named.getKey(), ArgumentShapes.known(named.getValue()).text());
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
