package org.cmdlink.internal.targets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Words;

/** The shapes in which hosts take arguments, and why a call may not fit one. */
public final class Arguments {
    private Arguments() {}

    /** For a host that knows arguments by their position. */
    public static List<Argument> inOrder(BoundCall call) throws UnwritableException {
        List<Argument> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            if (argument.position() < 0) {
                throw new UnwritableException("arguments go by position there, and " + argument.described()
                        + " has none; declare the command's parameters");
            }
            if (argument.position() != i) {
                throw new UnwritableException("arguments go by position there, and one before " + argument.described()
                        + " is left out; give it too");
            }
        }
        return arguments;
    }

    /** For a host that knows arguments by their name. */
    public static Map<String, Argument> byName(BoundCall call) throws UnwritableException {
        Map<String, Argument> named = new LinkedHashMap<>();
        for (Argument argument : call.arguments()) {
            if (argument.name() == null) {
                throw new UnwritableException("arguments go by name there, and " + argument.described()
                        + " has none; declare the command's parameters");
            }
            named.put(argument.name(), argument);
        }
        return named;
    }

    /** Refuses a value that only its own host can fill in. */
    public static Argument known(Argument argument) throws UnwritableException {
        Value value = argument.value();
        if (value instanceof Value.Prompt) {
            throw new UnwritableException("there is no way there to ask the reader for " + Words.quote(value.text()));
        } else if (value instanceof Value.Variable) {
            throw new UnwritableException("nothing there fills in " + Words.quote(value.text()));
        } else if (value instanceof Value.Rooted path) {
            throw new UnwritableException("there is no way there to say that " + Words.quote(path.text())
                    + " starts from the " + path.root() + " folder");
        }
        return argument;
    }
}
