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

/** {@code didact://?commandId=…}, which has room for a path, texts or prompts, a number and one JSON value, in this order. */
final class DidactTarget implements Target {
    @Override
    public String name() {
        return "didact";
    }

    @Override
    public boolean owns(String syntax, RawLink written) {
        return syntax.equals(name());
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        Deque<BoundArgument> rest = new ArrayDeque<>(ArgumentShapes.inOrder(call));
        Map<String, String> query =
                new LinkedHashMap<>(Map.of(DidactSyntax.COMMAND, call.name().id()));
        if (!rest.isEmpty()) {
            PathKey.of(rest.getFirst().value())
                    .ifPresent(path ->
                            query.put(path.key, rest.removeFirst().value().text()));
        }
        if (!rest.isEmpty()) {
            boolean prompts = rest.getFirst().value() instanceof Value.Prompt;
            takePieces(rest, prompts).ifPresent(pieces -> query.put(prompts ? "user" : "text", pieces));
        }
        if (!rest.isEmpty() && rest.getFirst().value().json().matches("-?\\d.*")) {
            query.put("number", rest.removeFirst().value().json());
        }
        if (rest.size() == 1) {
            query.put("json", ArgumentShapes.known(rest.removeFirst()).value().json());
        }
        if (!rest.isEmpty()) {
            throw new UnwritableException(
                    isText(ArgumentShapes.known(rest.getFirst()).value())
                            ? "Didact can't tell " + rest.getFirst().described()
                                    + " from the next, since its $$ can't be escaped and a text can't follow a number"
                            : "after its texts, Didact takes only one number and then one other value");
        }
        query.putAll(new TreeMap<>(call.messages()));
        return TargetLink.of(query.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + PercentEncoding.encode(pair.getValue(), "/:"))
                .collect(Collectors.joining("&", "didact://?", "")));
    }

    /** Takes as many texts or prompts as Didact can split apart again. An empty value would count as none. */
    private static Optional<String> takePieces(Deque<BoundArgument> rest, boolean prompts) {
        List<Value> alike = rest.stream()
                .map(BoundArgument::value)
                .takeWhile(value -> prompts ? value instanceof Value.Prompt : isText(value))
                .toList();
        List<String> pieces = new ArrayList<>();
        for (Value value : alike) {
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
        pieces.forEach(unused -> rest.removeFirst());
        return Optional.of(joined);
    }

    private static boolean isText(Value value) {
        return value instanceof Value.Text
                || (value instanceof Value.Typed typed && typed.value() instanceof Json.StringValue);
    }
}
