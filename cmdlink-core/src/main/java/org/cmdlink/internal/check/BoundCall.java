package org.cmdlink.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.syntax.Value;
import org.jspecify.annotations.Nullable;

/**
 * A call with its arguments matched to its command's parameters.
 *
 * @param command null if it is external or unknown
 * @param arguments in the order of the parameters
 * @param options the attributes of the link element that the call gave
 */
public record BoundCall(
        CommandName name,
        @Nullable CommandSpec command,
        List<BoundArgument> arguments,
        Map<String, String> options,
        Map<String, String> messages) {

    /** An argument whose value is text, and known now. */
    public Optional<BoundArgument> text(String parameter) {
        return argument(parameter).filter(argument -> argument.value() instanceof Value.Text);
    }

    public Optional<BoundArgument> argument(String parameter) {
        return arguments.stream()
                .filter(argument -> parameter.equals(argument.name()))
                .findFirst();
    }
}
