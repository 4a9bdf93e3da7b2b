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
    /** A {@code MarkdownString} whose {@code isTrusted} is never set. */
    UNTRUSTED_MARKDOWN,
    /** A {@code MarkdownString} whose {@code enabledCommands} lack the link's command. */
    RESTRICTED_MARKDOWN,
    /** A webview whose option {@code enableCommandUris} does not allow the link's command. */
    RESTRICTED_WEBVIEW,
    /** A step's {@code onCommand:} completion event, which names a command but doesn't run it. */
    EVENT,
    /** An entry in the {@code commands} of a CodeTour step. It is not a URI, so it is not percent-encoded. */
    UNENCODED
}
