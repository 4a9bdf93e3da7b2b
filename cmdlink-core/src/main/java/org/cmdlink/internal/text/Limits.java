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

    /** In one quote, list item or code block of Markdown. */
    public static final int INDENTED_LINES = 100_000;

    /** How often flexmark, or a catalog's pattern, may read each character of a large text. */
    public static final int STEPS_PER_CHAR = 100;

    private static final long STEPS_FOR_ANY_TEXT = 100_000_000;

    private Limits() {}

    static long steps(int characters) {
        return STEPS_FOR_ANY_TEXT + (long) STEPS_PER_CHAR * characters;
    }
}
