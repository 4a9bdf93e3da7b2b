package org.cmdlink.internal.link;

/** A target, or a place in a document, can't carry a link. The message says why. */
public final class UnwritableException extends Exception {
    private static final long serialVersionUID = 1;

    public UnwritableException(String reason) {
        super(reason, null, false, false);
    }
}
