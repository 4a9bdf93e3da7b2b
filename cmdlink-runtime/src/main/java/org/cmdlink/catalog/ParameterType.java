package org.cmdlink.catalog;

import java.util.Locale;

/**
 * The type of a {@link Parameter}, which decides what values links may pass for it. Later releases may add more types.
 */
public enum ParameterType {
    /** Accepts any text, or with {@link Parameter#withPattern} only text that matches a regular expression. */
    STRING,
    /** Accepts an integer, such as {@code 3}. */
    INTEGER,
    /** Accepts a decimal number, such as {@code 1.5}. */
    NUMBER,
    /** Accepts {@code true} or {@code false}. */
    BOOLEAN,
    /** Accepts one of the values that {@link Parameter#withValues} lists. */
    ENUM,
    /** Accepts an absolute URL. */
    URL,
    /** Accepts any JSON value. */
    JSON,
    /** Accepts an id from the set that {@link Parameter#withSet} names, such as the id of a view. */
    ID,
    /** Accepts the name of another command. */
    COMMAND,
    /** Accepts the id of an element in the document that has the link. */
    ANCHOR,
    /** Accepts the path of an existing file or folder inside the project. The comparison is case-sensitive. */
    FILE,
    /**
     * Accepts the path of a document without its file extension, such as {@code guide/steps}. The path is relative to
     * the document that has the link.
     */
    PAGE,
    /** Accepts any value, and passes it on unchanged. */
    ANY;

    /** Returns the type's name in {@code cmdlink.yaml}, such as {@code integer}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
