package org.cmdlink.internal.host.didact;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/** {@code didact://?commandId=…}. Its arguments come in a fixed order, whatever the order of the keys. */
final class DidactSyntax implements LinkSyntax {
    static final String COMMAND = "commandId";
    static final String SEPARATOR = "$$";

    @Override
    public String name() {
        return "didact";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        // Didact handles any href that starts with its name. A relative link to didact.md is not meant so.

        return LinkSyntax.startsWith(href, "didact")
                ? href.startsWith(":", 6) || href.startsWith("//", 6) || href.contains(COMMAND + "=")
                : TutorialLink.is(href);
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
    public Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException {
        MappedText href = ((RawLink.Destination) written).url();
        DidactQuery query = new DidactQuery(href);
        if (TutorialLink.is(href.text())) {
            return TutorialLink.read(query);
        }
        MappedText id = query.getUnquoted(COMMAND).orElseThrow(() -> noCommand(query));
        // Quotes around a text may be meant for a shell, unless the whole link is in the old style.
        Function<String, Optional<MappedText>> values = query.isQuoted(COMMAND) ? query::getUnquoted : query::get;
        List<Mistake> mistakes = new ArrayList<>();
        List<Call.RawArgument> arguments = new ArrayList<>();
        path(query, mistakes).ifPresent(arguments::add);
        boolean prompted = !query.has("text");
        values.apply(prompted ? "user" : "text").stream()
                .flatMap(pieces -> pieces.split(SEPARATOR).stream())
                .forEach(piece -> arguments.add(Call.RawArgument.positional(
                        prompted ? new Value.Prompt(piece.text()) : new Value.Text(piece.text()), piece)));
        values.apply("number").flatMap(text -> number(text.strip(), mistakes)).ifPresent(arguments::add);
        values.apply("json").flatMap(text -> json(text, mistakes)).ifPresent(arguments::add);
        Map<String, String> messages = new HashMap<>();
        Stream.of("completion", "error")
                .forEach(key -> values.apply(key).ifPresent(text -> messages.put(key, text.text())));
        mistakes.addAll(0, query.mistakes());
        return Call.ofHost(id, COMMAND + "=", arguments, mistakes).withMessages(messages);
    }

    private static UnparsableLinkException noCommand(DidactQuery query) {
        Optional<String> misspelt =
                SpellingSuggester.of(query.keys()).nearest(COMMAND).filter(key -> !key.equals(COMMAND));
        return UnparsableLinkException.malformed(
                query.key(misspelt.orElse(COMMAND)),
                "the link has no " + COMMAND + ", so Didact runs nothing",
                misspelt.map(key -> "write " + COMMAND + " for " + Phrases.quote(key))
                        .orElse("write didact://?commandId=ID"));
    }

    private static Optional<Call.RawArgument> path(DidactQuery query, List<Mistake> mistakes) {
        List<PathKey> given =
                Stream.of(PathKey.values()).filter(path -> query.has(path.key)).toList();
        if (given.size() > 1) {
            mistakes.add(Mistake.malformed(
                            "Didact takes one path, so it drops the " + given.get(1).key, "keep only one of the two")
                    .at(query.key(given.get(1).key)));
        }
        return given.stream()
                .findFirst()
                .flatMap(path -> query.getUnquoted(path.key).map(path::path));
    }

    private static Optional<Call.RawArgument> number(MappedText number, List<Mistake> mistakes) {
        if (ValueType.of(ParameterType.NUMBER).expectedInstead(number.text()).isPresent()) {
            mistakes.add(Mistake.malformed(
                            "'number' must be a number, not " + Phrases.quote(number.text()),
                            "pass it as text= instead")
                    .at(number));
            return Optional.empty();
        }
        return Optional.of(Call.RawArgument.positional(new Value.Typed(ValueType.json(number.text())), number));
    }

    private static Optional<Call.RawArgument> json(MappedText json, List<Mistake> mistakes) {
        Optional<Json> value = JsonReader.parse(json.text());
        if (value.isEmpty()) {
            mistakes.add(Mistake.malformed(
                            "'json' must be JSON, not " + Phrases.quote(json.text()),
                            "put keys and strings in double quotes, written as %22")
                    .at(json));
        }
        return value.map(parsed -> Call.RawArgument.positional(new Value.Typed(parsed), json));
    }
}
