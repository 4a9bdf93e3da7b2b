package org.cmdlink;

import java.util.Optional;

/**
 * An error or a warning that cmdlink found. Its position is the first character of the link, or line 1, column 1 if the
 * problem concerns a whole file.
 */
public interface Problem extends Located {
    /** Returns the rule that reported this problem. */
    Rule rule();

    /**
     * Returns the severity of this problem. It is the rule's default, unless {@code rules} in {@code cmdlink.yaml}
     * overrides that.
     */
    Severity severity();

    /** Returns a message that says what is wrong, such as {@code unknown command 'app.opne'}. */
    String message();

    /**
     * Returns the name or value that was probably meant, such as {@code app.open} for {@code app.opne}, or empty if
     * there is no likely one.
     */
    Optional<String> suggestion();

    /**
     * Returns advice on how to fix this problem, for cases that a {@link #suggestion()} alone does not explain. Returns
     * empty if there is no advice.
     */
    Optional<String> advice();
}
