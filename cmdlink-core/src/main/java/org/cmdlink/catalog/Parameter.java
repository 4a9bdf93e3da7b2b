package org.cmdlink.catalog;

import java.util.List;
import java.util.Map;

/**
 * A parameter of a {@link Command}. It never changes: each {@code with} method gives another.
 *
 * <pre>{@code
 * Parameter depth = Parameter.of("depth", ParameterType.INTEGER).withDefault("1");
 * }</pre>
 */
public final class Parameter {
    private final String name;
    private final ParameterType type;
    private final Map<String, Object> details;

    private Parameter(String name, ParameterType type, Map<String, Object> details) {
        this.name = name;
        this.type = type;
        this.details = details;
    }

    /** An optional parameter. */
    public static Parameter of(String name, ParameterType type) {
        return new Parameter(name, type, Map.of("name", name, "type", type.id()));
    }

    /** The name that links give its value by. */
    public String name() {
        return name;
    }

    /** What its values must be. */
    public ParameterType type() {
        return type;
    }

    /** One that every link must give. */
    public Parameter required() {
        return with("required", true);
    }

    /** What forms call it. */
    public Parameter withTitle(String title) {
        return with("title", title);
    }

    /** The value that fills an address or a form where a link gives none. */
    public Parameter withDefault(String value) {
        return with("default", value);
    }

    /** For a {@code STRING}: a regular expression that must match the whole value. */
    public Parameter withPattern(String regex) {
        return with("pattern", regex);
    }

    /** For an {@code ENUM}: its choices. */
    public Parameter withValues(String... values) {
        return with("values", List.of(values));
    }

    /** For an {@code ID}: the set that {@link Catalog#addIds} fills. */
    public Parameter withSet(String set) {
        return with("of", set);
    }

    /** For a {@code FILE}: {@code project}, which is the default, {@code document}, or a folder. */
    public Parameter withRoot(String root) {
        return with("root", root);
    }

    Map<String, Object> details() {
        return details;
    }

    private Parameter with(String key, Object value) {
        return new Parameter(name, type, DeclarationMaps.with(details, key, value));
    }
}
