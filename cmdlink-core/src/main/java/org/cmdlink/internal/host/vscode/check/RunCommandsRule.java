package org.cmdlink.internal.host.vscode.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.UnknownNameCheck;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Value;

/**
 * Checks the command ids in the argument of VS Code's {@code runCommands}, such as
 * {@code {"commands": ["a.first", {"command": "a.second"}]}}. Nested {@code runCommands} calls are checked too.
 */
public final class RunCommandsRule implements HostRule {
    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        if (!call.name().id().equals("runCommands")
                || call.arguments().isEmpty()
                || !(call.arguments().get(0).value() instanceof Value.Typed argument)) {
            return List.of();
        }
        return commandIds(argument.value())
                .filter(id -> index.findInAnyCatalog(id.value()).isEmpty())
                .flatMap(id -> new UnknownNameCheck(index)
                                .checkCommand(CommandName.of(id.value()), true)
                                .map(mistake ->
                                        mistake.at(call.arguments().get(0).spanOf(id)))
                                .stream())
                .toList();
    }

    private static Stream<Json.StringValue> commandIds(Json argument) {
        return argument.get("commands").items().stream().flatMap(item -> {
            Json id = item instanceof Json.StringValue ? item : item.get("command");
            Stream<Json.StringValue> inner = id.string().equals(Optional.of("runCommands"))
                    ? item.get("args").items().stream().flatMap(RunCommandsRule::commandIds)
                    : Stream.empty();
            return id instanceof Json.StringValue text ? Stream.concat(Stream.of(text), inner) : inner;
        });
    }
}
