package org.cmdlink.internal.check;

import org.cmdlink.catalog.ParameterType;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * An argument of a call, together with the parameter that it was matched to.
 *
 * @param name the parameter's name, or null for a positional argument that matches no parameter
 * @param position the parameter's index; without a parameter, the index among the positional arguments, or -1 if the
 *     argument has a name
 * @param parameter the parameter, or null if none matches
 * @param rawValue the value's text in the link, which is JSON for a typed value; null if the call is not from a link
 * @param resolvedPath for a file, its path relative to the parameter's root; for a page, its URL relative to the
 *     linking page; null for other values and for those that could not be resolved
 * @param siteLink for a page, how the site links to it; null if the link is not in a site or needs no special form
 */
public record BoundArgument(
        @Nullable String name,
        int position,
        @Nullable ParameterSpec parameter,
        Value value,
        @Nullable MappedText rawValue,
        @Nullable String resolvedPath,
        @Nullable PageLink siteLink) {
    public BoundArgument(
            @Nullable String name,
            int position,
            @Nullable ParameterSpec parameter,
            Value value,
            @Nullable MappedText rawValue) {
        this(name, position, parameter, value, rawValue, null, null);
    }

    /**
     * Returns the value for a host that accepts only text. The value of a {@code json} parameter stays JSON, so that it
     * parses back to the same value.
     */
    public String text() {
        boolean json =
                parameter != null && parameter.type().kind() == ParameterType.JSON && value instanceof Value.Typed;
        return json ? value.json() : value.text();
    }

    /** Returns the span of the value, without the quotes of a JSON string, or null if the call is not from a link. */
    public @Nullable SourceSpan valueSpan() {
        if (rawValue == null) {
            return null;
        }
        boolean quoted = value instanceof Value.Typed typed
                && typed.value() instanceof Json.StringValue
                && rawValue.text().startsWith("\"")
                && rawValue.text().length() > 2;
        return quoted ? rawValue.span(1, rawValue.text().length() - 1) : rawValue.span();
    }

    /**
     * Returns the span of a string inside this argument's JSON. Falls back to the span of the whole value if
     * {@code inner} is not a string or the value is not JSON.
     */
    public @Nullable SourceSpan spanOf(Json inner) {
        return rawValue != null && value instanceof Value.Typed && inner instanceof Json.StringValue text
                ? text.mappedTo(rawValue).span()
                : valueSpan();
    }

    /** Returns how messages refer to this argument, such as {@code 'path'} or {@code argument 2}. */
    public String displayName() {
        return name == null ? "argument " + (position + 1) : Phrases.quote(name);
    }

    BoundArgument withValue(Value newValue) {
        return new BoundArgument(name, position, parameter, newValue, rawValue, resolvedPath, siteLink);
    }

    public BoundArgument withResolvedPath(String path) {
        return new BoundArgument(name, position, parameter, value, rawValue, path, siteLink);
    }

    public BoundArgument withSiteLink(PageLink link) {
        return new BoundArgument(name, position, parameter, value, rawValue, resolvedPath, link);
    }

    /** Returns the value for a host that accepts JSON. Untyped text becomes a JSON string. */
    public Json json() {
        return value instanceof Value.Typed typed ? typed.value() : new Json.StringValue(value.text(), 0);
    }
}
