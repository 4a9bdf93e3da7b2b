package org.cmdlink.internal.run.goal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * A URL without a scheme or host in a page, script or style sheet, such as {@code js/app.js?v=2}.
 *
 * @param loaded whether the browser loads the file with the page, and not only after a click
 */
record LocalReference(String url, boolean loaded) {
    /** Returns the file that the URL names. One that starts with a slash starts from {@code root}. */
    Path resolve(Path referrer, Path root) {
        String encoded = url.split("[?#]", 2)[0];
        String path = PercentEncoding.decode(encoded).orElse(encoded);
        return PathText.resolveExactly(path.startsWith("/") ? root : requireNonNull(referrer.getParent()), "./" + path);
    }
}
