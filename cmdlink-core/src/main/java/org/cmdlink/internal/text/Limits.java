package org.cmdlink.internal.text;

/** The bounds on input, each far above anything real. Input past one is refused by its name. */
public final class Limits {
    public static final int FILE_BYTES = 32 * 1024 * 1024;
    public static final int LINK_CHARS = 64 * 1024;

    /** Blocks in blocks, elements in elements, JSON in JSON. */
    public static final int NESTING = 100;

    /** Includes in includes, and imports in imports. Asciidoctor's own default. */
    public static final int INCLUDE_DEPTH = 64;

    public static final int YAML_ALIASES = 1000;

    private Limits() {}
}
