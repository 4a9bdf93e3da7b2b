package org.cmdlink.internal.host.didact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.ArgumentShapes;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Writes a call as a {@code didact://?commandId=…} link for the VS Code extension Didact 0.4.2. Didact passes arguments
 * in a fixed order, and each is optional: a file path, strings that are given in the link or asked of the user, a
 * number, and one JSON value. A call that does not fit this order is refused.
 */
final class DidactTarget implements Target {
    @Override
    public String name() {
        return "didact";
    }

    @Override
    public boolean isOwnLink(String syntax, RawLink rawLink) {
        return syntax.equals(name());
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        Deque<BoundArgument> remaining = new ArrayDeque<>(ArgumentShapes.byPosition(call));
        Map<String, String> query =
                new LinkedHashMap<>(Map.of(DidactSyntax.COMMAND_KEY, call.name().id()));
        if (!remaining.isEmpty()) {
            PathKey.forValue(remaining.getFirst().value())
                    .ifPresent(path ->
                            query.put(path.key, remaining.removeFirst().value().text()));
        }
        if (!remaining.isEmpty()) {
            boolean prompts = remaining.getFirst().value() instanceof Value.Prompt;
            takeJoinedTexts(remaining, prompts).ifPresent(pieces -> query.put(prompts ? "user" : "text", pieces));
        }
        if (!remaining.isEmpty() && remaining.getFirst().value().json().matches("-?\\d.*")) {
            query.put("number", remaining.removeFirst().value().json());
        }
        if (remaining.size() == 1) {
            query.put(
                    "json",
                    ArgumentShapes.requireKnownValue(remaining.removeFirst())
                            .value()
                            .json());
        }
        if (!remaining.isEmpty()) {
            throw new UnwritableException(
                    isText(ArgumentShapes.requireKnownValue(remaining.getFirst())
                                    .value())
                            ? "Didact can't tell " + remaining.getFirst().displayName()
                                    + " from the next, since its $$ can't be escaped and a text can't follow a number"
                            : "after its texts, Didact takes only one number and then one other value");
        }
        query.putAll(new TreeMap<>(call.messages()));
        return TargetLink.of(query.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + PercentEncoding.encode(pair.getValue(), "/:"))
                .collect(Collectors.joining("&", "didact://?", "")));
    }

    /**
     * Removes the leading texts or prompts from the queue and joins them with {@code $$}, stopping at one that Didact
     * couldn't split off again. Returns empty and removes nothing if the result is empty, since Didact ignores an empty
     * value.
     */
    private static Optional<String> takeJoinedTexts(Deque<BoundArgument> remaining, boolean prompts) {
        List<Value> candidates = remaining.stream()
                .map(BoundArgument::value)
                .takeWhile(value -> prompts ? value instanceof Value.Prompt : isText(value))
                .toList();
        List<String> pieces = new ArrayList<>();
        for (Value value : candidates) {
            if (value.text().contains(DidactSyntax.SEPARATOR)
                    || (!pieces.isEmpty() && pieces.get(pieces.size() - 1).endsWith("$"))) {
                break;
            }
            pieces.add(value.text());
        }
        String joined = String.join(DidactSyntax.SEPARATOR, pieces);
        if (joined.isEmpty()) {
            return Optional.empty();
        }
        pieces.forEach(unused -> remaining.removeFirst());
        return Optional.of(joined);
    }

    private static boolean isText(Value value) {
        return value instanceof Value.Text
                || (value instanceof Value.Typed typed && typed.value() instanceof Json.StringValue);
    }
}
