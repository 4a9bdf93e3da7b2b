package org.cmdlink.internal.syntax;

import org.cmdlink.internal.format.Json;

/** A value as a link gives it. */
public sealed interface Value {
    /** What a parameter has that is named but given no value. */
    static Value none() {
        return new Typed(new Json.Literal("null"));
    }

    /** How it reads as text. */
    String text();

    /** How it reads as JSON. */
    default String json() {
        return Json.quote(text());
    }

    /** Text from a syntax that has no types. Its parameter's type says what it is. */
    record Text(String text) implements Value {}

    /** A value that has its type. */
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

    /** A value that the reader is asked for at the click. The text is the question. */
    record Prompt(String text) implements Value {
        @Override
        public String json() {
            return "null";
        }
    }

    /** Text with a placeholder that its host fills in at run time. */
    record Variable(String text) implements Value {}

    /** A path that its host resolves against a folder of its own, which {@code root} names. */
    record Rooted(String root, String text) implements Value {}
}
