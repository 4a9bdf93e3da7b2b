package org.cmdlink.internal.link;

/**
 * Thrown when a link can't be written for the chosen target, or at its position in the document. The message says why.
 */
public final class UnwritableException extends Exception {
    private static final long serialVersionUID = 1;

    public UnwritableException(String reason) {
        super(reason, null, false, false);
    }
}
