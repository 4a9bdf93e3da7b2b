package org.cmdlink.internal.catalog;

import org.cmdlink.catalog.ParameterType;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a command's parameter.
 *
 * @param required whether every link must give a value, or null if the declaration does not say
 * @param defaultValue the value that is used in a URL or a form if a link gives none
 * @param builtIn whether a built-in catalog declares the parameter
 */
public record ParameterSpec(
        String name,
        @Nullable String title,
        @Nullable String description,
        ValueType type,
        @Nullable Boolean required,
        @Nullable String defaultValue,
        boolean builtIn) {

    public boolean isRequired() {
        return Boolean.TRUE.equals(required);
    }

    /**
     * Merges a later declaration into this one. The type is kept if the later one is plain text, or if a built-in
     * catalog has declared a specific type.
     */
    ParameterSpec refinedBy(ParameterSpec later) {
        boolean keepsType = later.type.equals(ValueType.TEXT)
                || (builtIn && type.kind() != ParameterType.STRING && type.kind() != ParameterType.ANY);
        return new ParameterSpec(
                name,
                later.title == null ? title : later.title,
                later.description == null ? description : later.description,
                keepsType ? type : later.type.withRangeOf(type),
                later.required == null ? required : later.required,
                later.defaultValue == null ? defaultValue : later.defaultValue,
                builtIn || later.builtIn);
    }
}
