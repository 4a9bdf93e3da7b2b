package org.cmdlink.runtime;

import java.util.Collections;
import java.util.Map;

/** A valid link's command and values, as {@link CommandLinks#parse} returns them. It is immutable. */
public final class CommandCall {
    private final String name;
    private final Map<String, Object> values;

    CommandCall(String name, Map<String, Object> values) {
        this.name = name;
        this.values = Collections.unmodifiableMap(values);
    }

    /** Returns the command's name, such as {@code note.open} or {@code git:clone}. For a method's old id, it is the new one. */
    public String name() {
        return name;
    }

    /**
     * Returns the values by the names of their parameters, in the parameters' order. A parameter without a value has no
     * entry.
     *
     * <p>For a method, each value has its parameter's Java type, without the {@code Optional}. For a provider's command,
     * an integer is a {@code Long}, or a {@code BigInteger} if it is too large. A number is a {@code Double}, a boolean a
     * {@code Boolean}, a URL a {@code URI}, and any other value a {@code String}. If the command takes any arguments, the
     * key of one without a name is its position, starting with {@code "0"}.
     */
    public Map<String, Object> values() {
        return values;
    }

    /** Returns a text for logs, such as <code>note.open{name=tea, line=3}</code>. */
    @Override
    public String toString() {
        return name + values;
    }
}
