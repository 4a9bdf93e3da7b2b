package org.cmdlink.internal.catalog;

import org.cmdlink.catalog.ParameterType;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a command.
 *
 * @param required null where the declaration does not say
 * @param defaultValue the value that fills an address or a form where a link gives none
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

    ParameterSpec refinedBy(ParameterSpec later) {
        boolean keepsType = later.type.equals(ValueType.TEXT)
                || (builtIn && type.kind() != ParameterType.STRING && type.kind() != ParameterType.ANY);
        return new ParameterSpec(
                name,
                later.title == null ? title : later.title,
                later.description == null ? description : later.description,
                keepsType ? type : later.type,
                later.required == null ? required : later.required,
                later.defaultValue == null ? defaultValue : later.defaultValue,
                builtIn || later.builtIn);
    }
}
