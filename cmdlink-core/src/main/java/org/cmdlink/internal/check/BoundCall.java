package org.cmdlink.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.syntax.Value;
import org.jspecify.annotations.Nullable;

/**
 * A call whose arguments have been matched to its command's parameters.
 *
 * @param command the command's declaration, or null if the command is external or unknown
 * @param arguments the arguments in the order of the parameters, followed by those that match no parameter
 * @param options the attributes that the call sets on the link element, such as {@code title}
 * @param messages the messages to show after the command has run, by outcome
 */
public record BoundCall(
        CommandName name,
        @Nullable CommandSpec command,
        List<BoundArgument> arguments,
        Map<String, String> options,
        Map<String, String> messages) {

    /**
     * Returns the argument for a parameter if its value is plain text. The result is empty if the argument is missing,
     * typed, or only known at run time.
     */
    public Optional<BoundArgument> textArgument(String parameter) {
        return argument(parameter).filter(argument -> argument.value() instanceof Value.Text);
    }

    public Optional<BoundArgument> argument(String parameter) {
        return arguments.stream()
                .filter(argument -> parameter.equals(argument.name()))
                .findFirst();
    }
}
