package org.cmdlink.internal.targets;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A target's link.
 *
 * @param data {@code data-} attributes with what the address can't say
 * @param dataNeeded whether the call would be another without them, and not just lose a message
 */
public record TargetLink(String href, @Nullable String cssClass, Map<String, String> data, boolean dataNeeded) {
    public static TargetLink of(String href) {
        return new TargetLink(href, null, Map.of(), false);
    }
}
