package org.cmdlink.internal.host.vscode;

import org.cmdlink.internal.markup.Written;

/** The kinds of place that only VS Code has. It reads a link differently in each. */
enum Surface implements Written.Context {
    /** The description of a walkthrough's step. */
    WALKTHROUGH,
    /** The text of an empty view. */
    WELCOME,
    /** No link, but a command whose running is waited for. */
    EVENT,
    /** A call that is no URI, and so has no escapes. */
    UNENCODED
}
