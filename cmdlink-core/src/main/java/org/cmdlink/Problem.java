package org.cmdlink;

import java.util.Optional;

/** One mistake. It stands at its link's first character, or at 1:1 if it is of a whole file. */
public interface Problem extends Located {
    /** The kind of mistake. */
    Rule rule();

    /** Its weight, after the catalog's {@code rules}. */
    Severity severity();

    /** What is wrong, such as {@code unknown command 'app.opne'}. */
    String message();

    /** The name or value that was probably meant. */
    Optional<String> suggestion();

    /** How to mend it, where a name alone does not say. */
    Optional<String> advice();
}
