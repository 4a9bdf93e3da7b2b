package org.cmdlink.runtime;

/**
 * Thrown if a link can't be run, or if commands are declared wrongly. If a command's method throws a checked exception,
 * that is the cause of this one.
 */
public final class CommandLinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    CommandLinkException(String message) {
        super(message);
    }

    CommandLinkException(String message, Throwable cause) {
        super(message, cause);
    }
}
