package org.cmdlink.internal.syntax;

import org.cmdlink.internal.format.Json;

/** The value of an argument in a link: plain text, typed JSON, or something that the host resolves at run time. */
public sealed interface Value {
    /** Returns the value of an argument that has a name but no value, which is JSON's {@code null}. */
    static Value none() {
        return new Typed(new Json.Literal("null"));
    }

    /** Returns the value as plain text. A JSON string is returned without its quotes. */
    String text();

    /** Returns the value as JSON text. */
    default String json() {
        return Json.quote(text());
    }

    /** Text from a syntax that has no types. The parameter's type decides how it is interpreted. */
    record Text(String text) implements Value {}

    /** A JSON value, either written as JSON in the link or converted from text to its parameter's type. */
    record Typed(Json value) implements Value {
        @Override
        public String text() {
            return value.string().orElseGet(value::compact);
        }

        @Override
        public String json() {
            return value.compact();
        }
    }

    /** A value that the host asks the user for when the link is clicked. {@code text} is the question. */
    record Prompt(String text) implements Value {
        @Override
        public String json() {
            return "null";
        }
    }

    /** Text with a placeholder that its host fills in at run time. */
    record Variable(String text) implements Value {}

    /** A path that the host resolves against one of its own folders. {@code root} names that folder. */
    record Rooted(String root, String text) implements Value {}
}
