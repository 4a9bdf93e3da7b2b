package org.cmdlink.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The parameters that a command accepts.
 *
 * @param acceptsAny whether the command accepts any arguments, which are then not checked
 * @param explicit whether a declaration gives this signature explicitly; in a merge, it then overrides an assumed one
 */
public record Signature(List<ParameterSpec> parameters, boolean acceptsAny, boolean explicit) {
    public static final Signature ANY = new Signature(List.of(), true, true);
    public static final Signature ASSUMED_ANY = new Signature(List.of(), true, false);
    public static final Signature ASSUMED_NONE = new Signature(List.of(), false, false);

    public static Signature of(List<ParameterSpec> parameters) {
        return new Signature(List.copyOf(parameters), false, true);
    }

    public List<String> names() {
        return parameters.stream().map(ParameterSpec::name).toList();
    }

    /** Returns the position of a parameter, or -1 if there is none with that name. */
    public int indexOf(String name) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Merges a later signature into this one. The later one may refine only some of the parameters, and it changes
     * their order only if it lists all of them.
     */
    Signature refinedBy(Signature later) {
        if (!later.explicit) {
            return explicit || acceptsAny ? this : later;
        }
        if (later.acceptsAny || acceptsAny) {
            return later;
        }
        Map<String, ParameterSpec> merged = new LinkedHashMap<>();
        parameters.forEach(parameter -> merged.put(parameter.name(), parameter));
        later.parameters.forEach(parameter -> merged.merge(parameter.name(), parameter, ParameterSpec::refinedBy));
        Stream<String> order =
                merged.size() == later.parameters.size() ? later.names().stream() : merged.keySet().stream();
        return of(order.map(name -> requireNonNull(merged.get(name))).toList());
    }
}
