package org.cmdlink;

/**
 * Thrown when cmdlink can't continue, because a setting or the catalog is invalid or a file can't be written. Broken
 * links never cause this exception; they are reported as {@link Problem}s.
 */
public class CmdlinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Creates an exception without a stack trace. The message is all that the user sees, so it should say what is wrong
     * and where.
     */
    public CmdlinkException(String message) {
        super(message, null, false, false);
    }
}
