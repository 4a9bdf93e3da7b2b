package org.cmdlink.internal.host.vscode.link;

import org.cmdlink.internal.link.RawLink;

/** The kinds of place that only VS Code has. It reads a link differently in each. */
public enum LinkSurface implements RawLink.Context {
    /** The description of a walkthrough's step. */
    WALKTHROUGH,
    /** The text of an empty view. */
    WELCOME,
    /** Text that code shows, in a place that is not known. */
    MESSAGE,
    /** Text that is shown as it is typed. */
    PLAIN,
    /** No link, but a command whose running is waited for. */
    EVENT,
    /** A call that is no URI, and so has no escapes. */
    UNENCODED
}
