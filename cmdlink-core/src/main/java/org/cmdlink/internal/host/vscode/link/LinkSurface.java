package org.cmdlink.internal.host.vscode.link;

import org.cmdlink.internal.link.RawLink;

/** The kinds of text in which a VS Code link can appear. VS Code treats a link differently in each. */
public enum LinkSurface implements RawLink.Context {
    /** The description of a walkthrough's step. */
    WALKTHROUGH,
    /** The welcome content that an empty view shows. */
    WELCOME,
    /** A message that the extension's code displays, so it is unknown where it appears. */
    MESSAGE,
    /** Plain text, such as a setting's {@code description}, in which links don't work. */
    PLAIN,
    /** A step's {@code onCommand:} completion event, which names a command but doesn't run it. */
    EVENT,
    /** An entry in the {@code commands} of a CodeTour step. It is not a URI, so it is not percent-encoded. */
    UNENCODED
}
