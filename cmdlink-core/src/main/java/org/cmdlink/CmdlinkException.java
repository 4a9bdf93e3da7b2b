package org.cmdlink;

/** A run can't go on, because of a wrong setting or catalog or a file that can't be written. Not for broken links. */
public final class CmdlinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a message that names the place and the cause, and is all that the user needs to see. */
    public CmdlinkException(String message) {
        super(message, null, false, false);
    }
}
