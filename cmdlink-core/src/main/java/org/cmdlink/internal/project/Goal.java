package org.cmdlink.internal.project;

import java.util.Locale;

/** What a user can ask cmdlink to do with a project: a Maven goal, or a subcommand of the command line. */
public enum Goal {
    VERIFY("Checks every command link."),
    REWRITE("Checks the links, and writes copies of the documents in which a click runs the command."),
    FIX("Fixes the links that have only one possible fix, in the source files."),
    BASELINE("Records the current problems, so that only new ones fail a run."),
    CATALOG("Writes catalog.html, a page that describes every command.");

    private final String help;

    Goal(String help) {
        this.help = help;
    }

    /** Returns the name that users type, such as {@code verify}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String help() {
        return help;
    }
}
