package org.cmdlink;

import java.util.List;
import java.util.Optional;

/** A command link that was found, sound or not. */
public interface Link extends Located {
    /** How it is written: {@code bracket}, {@code scheme}, {@code cmd}, or the name of a host. */
    String syntax();

    /** The command's name: {@code id} or {@code catalog:id}. */
    String command();

    /** What the link gives, in the order of the command's parameters. */
    List<? extends Argument> arguments();

    /** One value of a link. */
    interface Argument {
        /** The parameter's name; empty where neither the link nor the catalog gives one. */
        Optional<String> name();

        /** The value as JSON: {@code "a b"}, {@code 3}, or {@code null} for one that the reader is asked for. */
        String json();
    }
}
