package org.cmdlink.internal.targets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Phrases;

/**
 * Arranges a call's arguments the way a host takes them, by position or by name. Each method throws an
 * {@link UnwritableException} with the reason if the call does not fit.
 */
public final class ArgumentShapes {
    private ArgumentShapes() {}

    /**
     * Returns the arguments for a host that takes them by position. Throws if one has no position, or follows a gap.
     */
    public static List<BoundArgument> byPosition(BoundCall call) throws UnwritableException {
        List<BoundArgument> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            BoundArgument argument = arguments.get(i);
            if (argument.position() < 0) {
                throw new UnwritableException("it takes arguments by position, and " + argument.displayName()
                        + " has none; declare the command's parameters");
            }
            if (argument.position() != i) {
                throw new UnwritableException("it takes arguments by position, and one before " + argument.displayName()
                        + " is missing; give that one too");
            }
        }
        return arguments;
    }

    /** Returns the arguments for a host that takes them by name. Throws if one has no name. */
    public static Map<String, BoundArgument> byName(BoundCall call) throws UnwritableException {
        Map<String, BoundArgument> named = new LinkedHashMap<>();
        for (BoundArgument argument : call.arguments()) {
            if (argument.name() == null) {
                throw new UnwritableException("it takes arguments by name, and " + argument.displayName()
                        + " has none; declare the command's parameters");
            }
            named.put(argument.name(), argument);
        }
        return named;
    }

    /** Returns the argument unchanged, or throws if only the link's original host can resolve its value. */
    public static BoundArgument requireKnownValue(BoundArgument argument) throws UnwritableException {
        Value value = argument.value();
        if (value instanceof Value.Prompt) {
            throw new UnwritableException("it can't ask the reader for " + Phrases.quote(value.text()));
        } else if (value instanceof Value.Variable) {
            throw new UnwritableException("it can't fill in " + Phrases.quote(value.text()));
        } else if (value instanceof Value.Rooted path) {
            throw new UnwritableException("it can't express that " + Phrases.quote(path.text()) + " starts from the "
                    + path.root() + " folder");
        }
        return argument;
    }
}
