package org.cmdlink.internal.project;

import java.util.Locale;

/** What a user can ask cmdlink to do with a project: a Maven goal, or a subcommand of the command line. */
public enum Goal {
    VERIFY("Checks every command link."),
    REWRITE("Checks, then copies the documents with their links written for a target."),
    FIX("Repairs links in place, where the repair is certain."),
    BASELINE("Records today's problems, so that only new ones fail."),
    CATALOG("Writes catalog.html, the reference of all commands.");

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
