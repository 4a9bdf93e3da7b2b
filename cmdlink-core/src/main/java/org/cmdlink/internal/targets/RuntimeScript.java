package org.cmdlink.internal.targets;

import org.cmdlink.internal.text.HtmlText;
import org.jspecify.annotations.Nullable;

/**
 * A script that a target's pages must load.
 *
 * @param address from the top of the output folder if it has content; otherwise as the host expects it
 * @param content the file to put beside the pages, unless the host serves it
 */
public record RuntimeScript(String address, @Nullable String content) {
    /** The tag for the head of a page, given the way from that page up to the top of the output folder. */
    public String tag(String up) {
        return "<script src=\"" + HtmlText.attribute(content == null || up.isEmpty() ? address : up + "/" + address)
                + "\"></script>\n";
    }
}
