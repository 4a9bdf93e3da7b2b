package org.cmdlink.internal.text;

/**
 * The limits on input, each far above what real projects need. Input that exceeds one is rejected with a message that
 * names the limit.
 */
public final class Limits {
    public static final int FILE_BYTES = 32 * 1024 * 1024;
    public static final int LINK_CHARS = 64 * 1024;

    /** The maximum nesting depth of blocks, elements and JSON values. */
    public static final int NESTING = 100;

    /** The maximum nesting depth of includes and of imports. It is Asciidoctor's default for includes. */
    public static final int INCLUDE_DEPTH = 64;

    public static final int YAML_ALIASES = 1000;

    /** The maximum number of lines in one Markdown block quote, list item or code block. */
    public static final int INDENTED_LINES = 100_000;

    /** How many times, on average, flexmark or a catalog's pattern may read each character of a large text. */
    public static final int STEPS_PER_CHAR = 100;

    private static final long STEPS_FOR_ANY_TEXT = 100_000_000;

    private Limits() {}

    /** Returns how many character reads a {@link StepLimitedText} of this length allows. */
    static long maxSteps(int characters) {
        return STEPS_FOR_ANY_TEXT + (long) STEPS_PER_CHAR * characters;
    }
}
