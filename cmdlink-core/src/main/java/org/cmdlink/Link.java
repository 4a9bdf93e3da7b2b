package org.cmdlink;

import java.util.List;
import java.util.Optional;

/**
 * A command link that was found in a document, such as {@code [Open](cmd:app.open?path=a.txt)}. It may be valid or
 * broken.
 */
public interface Link extends Located {
    /**
     * Returns the name of the syntax that the link is written in: {@code bracket} for {@code [=name value]_},
     * {@code scheme} for {@code :name:value}, {@code cmd} for {@code cmd:name}, or the name of a host application, such
     * as {@code vscode} or {@code eclipse}.
     */
    String syntax();

    /** Returns the name of the command that the link runs, as {@code id} or {@code catalog:id}. */
    String command();

    /** Returns the arguments that the link passes, in the order of the command's parameters. */
    List<? extends Argument> arguments();

    /** A value that a link passes to its command. */
    interface Argument {
        /** Returns the name of the argument's parameter, or empty if neither the link nor the catalog names it. */
        Optional<String> name();

        /**
         * Returns the value as JSON text, such as {@code "a b"} or {@code 3}. For a value that the reader is prompted
         * for, returns the text {@code null}.
         */
        String json();
    }
}
