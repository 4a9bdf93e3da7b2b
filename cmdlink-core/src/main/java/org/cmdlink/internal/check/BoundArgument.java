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
 * A value of a call.
 *
 * @param position its parameter's; else its own among those that have no name; else -1
 * @param written its text in the link, or its JSON if it is typed there; null in a call that no link made
 * @param address for a file, its path from its root; for a page, its address from the linking page
 * @param inSite for a page, how it is linked to if the link is in a site
 */
public record BoundArgument(
        @Nullable String name,
        int position,
        @Nullable ParameterSpec parameter,
        Value value,
        @Nullable MappedText written,
        @Nullable String address,
        @Nullable PageLink inSite) {
    public BoundArgument(
            @Nullable String name,
            int position,
            @Nullable ParameterSpec parameter,
            Value value,
            @Nullable MappedText written) {
        this(name, position, parameter, value, written, null, null);
    }

    /** The value for a host that has only text. A {@code json} parameter's stays JSON, so that it reads back the same. */
    public String text() {
        boolean json =
                parameter != null && parameter.type().kind() == ParameterType.JSON && value instanceof Value.Typed;
        return json ? value.json() : value.text();
    }

    /** Where its value is written. */
    public @Nullable SourceSpan part() {
        if (written == null) {
            return null;
        }
        boolean quoted = value instanceof Value.Typed typed
                && typed.value() instanceof Json.StringValue
                && written.text().startsWith("\"")
                && written.text().length() > 2;
        return quoted ? written.span(1, written.text().length() - 1) : written.span();
    }

    /** Where a string is written that is a part of its JSON. */
    public @Nullable SourceSpan partOf(Json inner) {
        return written != null && value instanceof Value.Typed && inner instanceof Json.StringValue text
                ? text.mappedTo(written).span()
                : part();
    }

    /** How messages refer to it. */
    public String described() {
        return name == null ? "argument " + (position + 1) : Phrases.quote(name);
    }

    BoundArgument with(Value typed) {
        return new BoundArgument(name, position, parameter, typed, written, address, inSite);
    }

    public BoundArgument at(String found) {
        return new BoundArgument(name, position, parameter, value, written, found, inSite);
    }

    public BoundArgument linkedBy(PageLink link) {
        return new BoundArgument(name, position, parameter, value, written, address, link);
    }

    /** Its value as a host that takes JSON gets it. */
    public Json json() {
        return value instanceof Value.Typed typed ? typed.value() : new Json.StringValue(value.text(), 0);
    }
}
