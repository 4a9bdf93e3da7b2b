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

/**
 * Parses Didact links, such as {@code didact://?commandId=app.open&text=a$$b}. Whatever the order of the keys, the
 * command gets its arguments in a fixed order: a path, the texts or prompts, a number and a JSON value.
 *
 * <p>Mirrors {@code processInputs} in Didact 0.4.2.
 */
final class DidactSyntax implements LinkSyntax {
    static final String COMMAND_KEY = "commandId";

    /** Separates the arguments in a {@code text} or {@code user} value. It can't be escaped. */
    static final String SEPARATOR = "$$";

    @Override
    public String name() {
        return "didact";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        // Didact handles any href that starts with "didact", but a relative link such as didact.md is not a command.
        return LinkSyntax.startsWithIgnoreCase(href, "didact")
                ? href.startsWith(":", 6) || href.startsWith("//", 6) || href.contains(COMMAND_KEY + "=")
                : TutorialLink.matches(href);
    }

    @Override
    public boolean recognizesInProse(String text) {
        return LinkSyntax.startsWithIgnoreCase(text, "didact://");
    }

    @Override
    public List<String> builtInCatalogs() {
        return List.of("vscode", "didact");
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        MappedText href = ((RawLink.Destination) rawLink).url();
        DidactQuery query = new DidactQuery(href);
        if (TutorialLink.matches(href.text())) {
            return TutorialLink.read(query);
        }
        MappedText id = query.getUnquoted(COMMAND_KEY).orElseThrow(() -> missingCommandError(query));
        // Quotes around a text may be meant for a shell, so strip them only if the command id is quoted too.
        Function<String, Optional<MappedText>> values = query.isQuoted(COMMAND_KEY) ? query::getUnquoted : query::get;
        List<Mistake> mistakes = new ArrayList<>();
        List<Call.RawArgument> arguments = new ArrayList<>();
        parsePath(query, mistakes).ifPresent(arguments::add);
        boolean prompted = !query.has("text");
        values.apply(prompted ? "user" : "text").stream()
                .flatMap(pieces -> pieces.split(SEPARATOR).stream())
                .forEach(piece -> arguments.add(Call.RawArgument.positional(
                        prompted ? new Value.Prompt(piece.text()) : new Value.Text(piece.text()), piece)));
        values.apply("number")
                .flatMap(text -> parseNumber(text.strip(), mistakes))
                .ifPresent(arguments::add);
        values.apply("json").flatMap(text -> parseJson(text, mistakes)).ifPresent(arguments::add);
        Map<String, String> messages = new HashMap<>();
        Stream.of("completion", "error")
                .forEach(key -> values.apply(key).ifPresent(text -> messages.put(key, text.text())));
        mistakes.addAll(0, query.mistakes());
        return Call.ofHost(id, COMMAND_KEY + "=", arguments, mistakes).withMessages(messages);
    }

    private static UnparsableLinkException missingCommandError(DidactQuery query) {
        Optional<String> misspelt =
                SpellingSuggester.of(query.keys()).nearest(COMMAND_KEY).filter(key -> !key.equals(COMMAND_KEY));
        return UnparsableLinkException.malformed(
                query.key(misspelt.orElse(COMMAND_KEY)),
                "the link has no " + COMMAND_KEY + ", so Didact runs nothing",
                misspelt.map(key -> "write " + COMMAND_KEY + " for " + Phrases.quote(key))
                        .orElse("write didact://?commandId=ID"));
    }

    private static Optional<Call.RawArgument> parsePath(DidactQuery query, List<Mistake> mistakes) {
        List<PathKey> pathKeys =
                Stream.of(PathKey.values()).filter(path -> query.has(path.key)).toList();
        if (pathKeys.size() > 1) {
            mistakes.add(Mistake.malformed(
                            "Didact takes one path, so it drops the " + pathKeys.get(1).key, "keep only one of the two")
                    .at(query.key(pathKeys.get(1).key)));
        }
        return pathKeys.stream()
                .findFirst()
                .flatMap(path -> query.getUnquoted(path.key).map(path::toArgument));
    }

    private static Optional<Call.RawArgument> parseNumber(MappedText number, List<Mistake> mistakes) {
        if (ValueType.of(ParameterType.NUMBER).expectedInstead(number.text()).isPresent()) {
            mistakes.add(Mistake.malformed(
                            "'number' must be a number, not " + Phrases.quote(number.text()),
                            "pass it as text= instead")
                    .at(number));
            return Optional.empty();
        }
        return Optional.of(Call.RawArgument.positional(new Value.Typed(ValueType.toJson(number.text())), number));
    }

    private static Optional<Call.RawArgument> parseJson(MappedText json, List<Mistake> mistakes) {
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
