package org.cmdlink.internal.check;

import java.util.Optional;

/**
 * How a site's page is linked to. With neither way, the site has no such page to link to.
 *
 * @param address one that is right wherever it stands
 * @param crossReference what the generator makes an address of, in a link of the markup's own kind
 */
public record PageLink(Optional<String> address, Optional<String> crossReference) {
    public static final PageLink NONE = new PageLink(Optional.empty(), Optional.empty());

    public static PageLink at(String address) {
        return new PageLink(Optional.of(address), Optional.empty());
    }

    public static PageLink by(String crossReference) {
        return new PageLink(Optional.empty(), Optional.of(crossReference));
    }
}
