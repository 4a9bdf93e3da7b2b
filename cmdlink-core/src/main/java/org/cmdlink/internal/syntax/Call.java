package org.cmdlink.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a link asks for, before the catalog is consulted.
 *
 * @param hostId whether the name is a host's id, which is taken whole and looked up in all catalogs
 * @param lead what is written just before the name, so that a repair can tell the name from a value; null if the name is not written
 * @param faults what is wrong with the way it is written
 * @param options what a link element may take from it, unless the command has a parameter of that name
 * @param messages what to tell the reader afterwards, by outcome: {@code completion} and {@code error}
 * @param mention whether it only names its command, and so has no arguments to check
 */
public record Call(
        CommandName name,
        boolean hostId,
        @Nullable String lead,
        List<Given> arguments,
        List<Fault> faults,
        Set<String> options,
        Map<String, String> messages,
        boolean mention) {

    /** An argument. Without a name it goes by its position. */
    public record Given(@Nullable String name, Value value) {
        public static Given positional(Value value) {
            return new Given(null, value);
        }
    }

    /** A call in one of cmdlink's own syntaxes, where a name may have a catalog. */
    public static Call of(String name, String lead, List<Given> arguments) throws NoCallException {
        CommandName parsed = CommandName.parse(name)
                .orElseThrow(() -> NoCallException.malformed(
                        name.isEmpty() ? "the link names no command" : Words.quote(name) + " is no command name",
                        "write the name as id, or as catalog:id"));
        return new Call(parsed, false, lead, arguments, List.of(), Set.of(), Map.of(), false);
    }

    /** A call in a host's syntax. */
    public static Call ofHost(String id, String lead, List<Given> arguments, List<Fault> faults) {
        return new Call(CommandName.of(id), true, lead, arguments, faults, Set.of(), Map.of(), false);
    }

    /** A call whose link does not spell the command's name, but something that stands for it. */
    public static Call ofToken(CommandName name, List<Given> arguments, List<Fault> faults) {
        return new Call(name, false, null, arguments, faults, Set.of(), Map.of(), false);
    }

    public Call withOptions(Set<String> names) {
        return new Call(name, hostId, lead, arguments, faults, names, messages, mention);
    }

    public Call withMessages(Map<String, String> texts) {
        return new Call(name, hostId, lead, arguments, faults, options, texts, mention);
    }

    public Call asMention() {
        return new Call(name, hostId, lead, arguments, faults, options, messages, true);
    }

    /** Whether its arguments can't be trusted, so that checking them would only repeat one mistake. */
    public boolean isMalformed() {
        return faults.stream().anyMatch(fault -> fault.rule() == Rule.MALFORMED_LINK);
    }
}
