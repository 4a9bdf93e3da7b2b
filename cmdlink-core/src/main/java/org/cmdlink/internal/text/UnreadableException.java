package org.cmdlink.internal.text;

/** A file can't be read, or is past a limit. The message is the cause, without the file's name. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String cause) {
        super(cause, null, false, false);
    }

    public static UnreadableException nestedTooDeep(String what) {
        return new UnreadableException(what + " are nested deeper than the limit of " + Limits.NESTING + " levels");
    }
}
