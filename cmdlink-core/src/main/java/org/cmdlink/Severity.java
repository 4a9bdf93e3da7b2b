package org.cmdlink;

import java.util.Locale;

/** How much a problem weighs. */
public enum Severity {
    /** Fails the run, unless it is set never to fail. */
    ERROR,
    /** Fails the run only if it is set to fail on warnings. */
    WARNING;

    /** The word for it in reports and in {@code cmdlink.yaml}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
