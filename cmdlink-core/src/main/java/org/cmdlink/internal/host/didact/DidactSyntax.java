package org.cmdlink.internal.host.didact;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.json.JsonReader;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.spelling.Spelling;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Words;

/** {@code didact://?commandId=…}. Its arguments come in a fixed order, whatever the order of the keys. */
final class DidactSyntax implements LinkSyntax {
    static final String COMMAND = "commandId";
    static final String SEPARATOR = "$$";

    @Override
    public String name() {
        return "didact";
    }

    @Override
    public boolean claims(Written written, CommandIndex index) {
        // Didact handles any href that starts with its name. A relative link to didact.md is not meant so.
        if (!(written instanceof Written.Destination destination)) {
            return false;
        }
        String href = destination.href();
        return LinkSyntax.startsWith(href, "didact")
                ? href.startsWith(":", 6) || href.startsWith("//", 6) || href.contains(COMMAND + "=")
                : OpenLink.is(href);
    }

    @Override
    public boolean claimsInProse(String text) {
        return LinkSyntax.startsWith(text, "didact://");
    }

    @Override
    public List<String> builtIns() {
        return List.of("vscode", "didact");
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        String href = ((Written.Destination) written).href();
        Query query = new Query(href);
        if (OpenLink.is(href)) {
            return OpenLink.read(query);
        }
        String id = query.getUnquoted(COMMAND).orElseThrow(() -> noCommand(query));
        // Quotes around a text may be meant for a shell, unless the whole link is in the old style.
        Function<String, Optional<String>> values = query.isQuoted(COMMAND) ? query::getUnquoted : query::get;
        List<Fault> faults = new ArrayList<>();
        List<Value> arguments = new ArrayList<>();
        path(query, faults).ifPresent(arguments::add);
        boolean prompted = !query.has("text");
        values.apply(prompted ? "user" : "text").stream()
                .flatMap(pieces -> Stream.of(pieces.split(Pattern.quote(SEPARATOR), -1)))
                .forEach(piece -> arguments.add(prompted ? new Value.Prompt(piece) : new Value.Text(piece)));
        values.apply("number").flatMap(text -> number(text.strip(), faults)).ifPresent(arguments::add);
        values.apply("json").flatMap(text -> json(text, faults)).ifPresent(arguments::add);
        Map<String, String> messages = new HashMap<>();
        Stream.of("completion", "error").forEach(key -> values.apply(key).ifPresent(text -> messages.put(key, text)));
        faults.addAll(0, query.faults());
        return Call.ofHost(
                        id,
                        COMMAND + "=",
                        arguments.stream().map(Call.Given::positional).toList(),
                        faults)
                .withMessages(messages);
    }

    private static NoCallException noCommand(Query query) {
        Optional<String> misspelt = Spelling.of(query.keys()).nearest(COMMAND).filter(key -> !key.equals(COMMAND));
        return NoCallException.malformed(
                "the link has no " + COMMAND + ", so Didact runs nothing",
                misspelt.map(key -> "write " + COMMAND + " for " + Words.quote(key))
                        .orElse("write didact://?commandId=ID"));
    }

    private static Optional<Value> path(Query query, List<Fault> faults) {
        List<PathKey> given =
                Stream.of(PathKey.values()).filter(path -> query.has(path.key)).toList();
        if (given.size() > 1) {
            faults.add(Fault.malformed(
                    "Didact takes one path, so it drops the " + given.get(1).key, "keep only one of the two"));
        }
        return given.stream()
                .findFirst()
                .flatMap(path -> query.getUnquoted(path.key).map(path::path));
    }

    private static Optional<Value> number(String text, List<Fault> faults) {
        ValueType type = ValueType.of(ParameterType.NUMBER);
        if (type.misfit(text).isPresent()) {
            faults.add(
                    Fault.malformed("'number' must be a number, not " + Words.quote(text), "pass it as text= instead"));
            return Optional.empty();
        }
        return Optional.of(new Value.Typed(ValueType.json(text)));
    }

    private static Optional<Value> json(String text, List<Fault> faults) {
        Optional<Value> value = JsonReader.parse(text).map(Value.Typed::new);
        if (value.isEmpty()) {
            faults.add(Fault.malformed(
                    "'json' must be JSON, not " + Words.quote(text),
                    "put keys and strings in double quotes, written as %22"));
        }
        return value;
    }
}
