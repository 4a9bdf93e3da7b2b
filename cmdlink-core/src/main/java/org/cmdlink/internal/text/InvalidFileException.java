package org.cmdlink.internal.text;

import org.cmdlink.CmdlinkException;

/** Thrown for a mistake in a catalog or a baseline. It carries the position, so that an editor can mark it. */
public final class InvalidFileException extends CmdlinkException {
    private static final long serialVersionUID = 1;

    private final transient FileMessage mistake;

    public InvalidFileException(FileMessage mistake) {
        super(mistake.toString());
        this.mistake = mistake;
    }

    public FileMessage mistake() {
        return mistake;
    }
}
