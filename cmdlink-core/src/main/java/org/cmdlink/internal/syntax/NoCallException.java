package org.cmdlink.internal.syntax;

import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Excerpt;

/** A link is too broken to name a command. */
public final class NoCallException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Mistake mistake;

    public NoCallException(Mistake mistake) {
        super(mistake.message(), null, false, false);
        this.mistake = mistake;
    }

    public static NoCallException malformed(Excerpt part, String message, String advice) {
        return new NoCallException(Mistake.malformed(message, advice).at(part));
    }

    public Mistake mistake() {
        return mistake;
    }
}
