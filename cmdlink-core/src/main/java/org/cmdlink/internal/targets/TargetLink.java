package org.cmdlink.internal.targets;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The URL and HTML attributes that a target has written for a call.
 *
 * @param data the {@code data-} attributes, which hold what the URL can't express
 * @param dataNeeded whether leaving out {@code data} would change the call, and not just lose a message
 */
public record TargetLink(String href, @Nullable String cssClass, Map<String, String> data, boolean dataNeeded) {
    public static TargetLink of(String href) {
        return new TargetLink(href, null, Map.of(), false);
    }
}
