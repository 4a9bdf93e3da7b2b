package org.cmdlink.catalog;

import java.util.List;
import java.util.Map;

/**
 * The declaration of a parameter of a {@link Command}.
 *
 * <p>Instances are immutable: methods such as {@link #required()} and {@link #withDefault} return a modified copy.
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

    /** Returns an optional parameter with the given name and type. */
    public static Parameter of(String name, ParameterType type) {
        return new Parameter(name, type, DeclarationMaps.withEntry(Map.of("name", name), "type", type.id()));
    }

    /** Returns the parameter's name, which links use for a named argument such as {@code depth=1}. */
    public String name() {
        return name;
    }

    /** Returns the type that the parameter's values must have. */
    public ParameterType type() {
        return type;
    }

    /** Returns a copy of this parameter that is required, so that a link without a value for it is broken. */
    public Parameter required() {
        return with("required", true);
    }

    /**
     * Returns a copy of this parameter with a human-readable name, which is shown in the forms that prompt for values.
     */
    public Parameter withTitle(String title) {
        return with("title", title);
    }

    /**
     * Returns a copy of this parameter with a default value. When a link has no value, the default fills URL templates,
     * labels and forms. It is not added to the arguments that the command receives.
     */
    public Parameter withDefault(String value) {
        return with("default", value);
    }

    /**
     * Returns a copy of this parameter whose values must match a regular expression as a whole. Only a parameter of the
     * type {@link ParameterType#STRING} may have a pattern.
     */
    public Parameter withPattern(String regex) {
        return with("pattern", regex);
    }

    /**
     * Returns a copy of this parameter that accepts only values from {@code min} to {@code max}, both included. Only a
     * parameter of the type {@link ParameterType#INTEGER} or {@link ParameterType#NUMBER} may have a range.
     */
    public Parameter withRange(long min, long max) {
        return with("min", min).with("max", max);
    }

    /** Returns a copy of this parameter with a range, as {@link #withRange(long, long)} does. Both ends must be finite. */
    public Parameter withRange(double min, double max) {
        return with("min", min).with("max", max);
    }

    /**
     * Returns a copy of this parameter that accepts only the given values. A parameter of the type
     * {@link ParameterType#ENUM} must have values, and no other type may.
     */
    public Parameter withValues(String... values) {
        return with("values", List.of(values));
    }

    /**
     * Returns a copy of this parameter that accepts the ids in the named set, which {@link Catalog#addIds} fills. A
     * parameter of the type {@link ParameterType#ID} must have a set, and no other type may.
     */
    public Parameter withSet(String set) {
        return with("of", set);
    }

    /**
     * Returns a copy of this parameter whose paths are resolved against the given root. Only a parameter of the type
     * {@link ParameterType#FILE} or {@link ParameterType#PAGE} may have a root. By default, the path of a file is
     * resolved against the folder of the catalog that imports the command, or else the root folder of the build.
     *
     * @param root {@code project} for the project folder, {@code document} for the folder of the document that has the
     *     link, or the path of a folder
     */
    public Parameter withRoot(String root) {
        return with("root", root);
    }

    /** Returns the keys and values that declare this parameter in a catalog file. */
    Map<String, Object> details() {
        return details;
    }

    private Parameter with(String key, Object value) {
        return new Parameter(name, type, DeclarationMaps.withEntry(details, key, value));
    }
}
