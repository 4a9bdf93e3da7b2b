package org.cmdlink.internal.check;

import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A value of a call.
 *
 * @param position its parameter's; else its own among those that have no name; else -1
 * @param address for a file, its path from its root; for a page, its address from the linking page
 */
public record Argument(
        @Nullable String name,
        int position,
        @Nullable ParameterSpec parameter,
        Value value,
        @Nullable String address) {
    /** The value for a host that has only text. A {@code json} parameter's stays JSON, so that it reads back the same. */
    public String text() {
        boolean json =
                parameter != null && parameter.type().kind() == ParameterType.JSON && value instanceof Value.Typed;
        return json ? value.json() : value.text();
    }

    /** How messages refer to it. */
    public String described() {
        return name == null ? "argument " + (position + 1) : Words.quote(name);
    }

    Argument with(Value typed) {
        return new Argument(name, position, parameter, typed, address);
    }

    Argument at(String found) {
        return new Argument(name, position, parameter, value, found);
    }
}
