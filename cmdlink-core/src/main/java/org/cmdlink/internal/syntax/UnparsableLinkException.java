package org.cmdlink.internal.syntax;

import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.MappedText;

/** Thrown when a link is too broken to tell which command it calls. It carries the mistake to report. */
public final class UnparsableLinkException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Mistake mistake;

    public UnparsableLinkException(Mistake mistake) {
        super(mistake.message(), null, false, false);
        this.mistake = mistake;
    }

    public static UnparsableLinkException malformed(MappedText part, String message, String advice) {
        return new UnparsableLinkException(Mistake.malformed(message, advice).at(part));
    }

    public Mistake mistake() {
        return mistake;
    }
}
