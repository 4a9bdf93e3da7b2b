package org.cmdlink.internal.targets;

import org.cmdlink.internal.text.HtmlText;
import org.jspecify.annotations.Nullable;

/**
 * A script that a page must load for a target's links to work.
 *
 * @param url the script's URL: relative to the output folder if {@code content} is set, otherwise as the host
 *     expects it
 * @param content the text of the script file to write to the output folder, or null if the host serves the script
 */
public record RuntimeScript(String url, @Nullable String content) {
    /**
     * Returns the {@code <script>} tag for the head of a page.
     *
     * @param pathToRoot the path from the page's folder to the output folder, such as {@code ../..}, or an empty string
     */
    public String tag(String pathToRoot) {
        return "<script src=\""
                + HtmlText.escapeAttribute(content == null || pathToRoot.isEmpty() ? url : pathToRoot + "/" + url)
                + "\"></script>\n";
    }
}
