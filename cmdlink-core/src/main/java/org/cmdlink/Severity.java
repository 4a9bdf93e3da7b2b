package org.cmdlink;

import java.util.Locale;

/** The severity of a {@link Problem}, which decides whether the problem fails the run. */
public enum Severity {
    /** A problem that fails the run, unless {@link Settings#failOn} is {@code never}. */
    ERROR,
    /** A problem that fails the run only if {@link Settings#failOn} is {@code warning}. */
    WARNING;

    /** Returns the severity's name in reports and in {@code cmdlink.yaml}: {@code error} or {@code warning}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
