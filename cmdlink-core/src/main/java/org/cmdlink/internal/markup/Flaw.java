package org.cmdlink.internal.markup;

import java.util.List;
import org.cmdlink.internal.text.Edit;

/**
 * Why a link won't reach its host as it was meant.
 *
 * @param message what is wrong, starting in lower case and without a full stop
 * @param advice how to mend it, in the same form
 * @param repair edits of the link's own file that mend it; empty unless there is just one reading
 */
public record Flaw(Kind kind, String message, String advice, List<Edit> repair) {
    /** The ways in which a markup fails a link. */
    public enum Kind {
        /** It does not become a link at all. */
        NEAR_MISS,
        /** It becomes a link with another destination. */
        MANGLED,
        /** It refers to something that is not known here, such as an attribute that only the converter sets. */
        UNRESOLVED
    }

    public static Flaw nearMiss(String message, String advice, Edit... repair) {
        return new Flaw(Kind.NEAR_MISS, message, advice, List.of(repair));
    }
}
