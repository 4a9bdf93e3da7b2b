package org.cmdlink.catalog;

import java.util.Locale;

/** What a parameter's values must be. Later releases may add more. */
public enum ParameterType {
    /** Any text, or text that matches a pattern. */
    STRING,
    /** A whole number. */
    INTEGER,
    /** A decimal number. */
    NUMBER,
    /** {@code true} or {@code false}. */
    BOOLEAN,
    /** One of a list of values. */
    ENUM,
    /** An absolute URL. */
    URL,
    /** Any JSON value. */
    JSON,
    /** A member of a named set of ids. */
    ID,
    /** Another command's name. */
    COMMAND,
    /** An element id in the same document. */
    ANCHOR,
    /** The path of a file or folder of the project. */
    FILE,
    /** A document without its extension, relative to the linking one. */
    PAGE,
    /** Anything, passed on as it is given. */
    ANY;

    /** The word for it in {@code cmdlink.yaml}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
