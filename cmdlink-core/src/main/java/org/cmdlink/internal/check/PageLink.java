package org.cmdlink.internal.check;

import java.util.Optional;

/**
 * Describes how to link to a page of a site. If both components are empty, the site does not publish the page.
 *
 * @param url a URL that works in any kind of link
 * @param crossReference a reference that the site's generator turns into a URL, but only in the markup's native links
 */
public record PageLink(Optional<String> url, Optional<String> crossReference) {
    public static final PageLink NONE = new PageLink(Optional.empty(), Optional.empty());

    public static PageLink ofUrl(String url) {
        return new PageLink(Optional.of(url), Optional.empty());
    }

    public static PageLink ofCrossReference(String crossReference) {
        return new PageLink(Optional.empty(), Optional.of(crossReference));
    }
}
