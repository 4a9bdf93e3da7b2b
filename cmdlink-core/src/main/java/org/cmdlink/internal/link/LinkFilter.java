package org.cmdlink.internal.link;

import java.util.List;
import org.cmdlink.internal.format.XmlElement;

/** Which links the later stages want. It lets a reader pass over the rest without knowing any host. */
public interface LinkFilter {
    /** Wants no link at all. */
    LinkFilter NONE = destination -> false;

    /** Whether {@code [=name]_} is a link. It is plain text while the project has no commands. */
    default boolean brackets() {
        return false;
    }

    /** Whether there is a command of this name. */
    default boolean declares(String name) {
        return false;
    }

    /**
     * Whether an ordinary link's destination is a command link's, sound or not. Quick enough to ask of every link. Text
     * that trails the destination does not change a yes.
     */
    boolean claims(String destination);

    /** The same of an XML element. */
    default boolean claims(XmlElement element) {
        return false;
    }

    /** The attributes of HTML besides {@code href} that may hold a link. Only their host reads them, so they are not rewritten. */
    default List<String> attributes() {
        return List.of();
    }

    /** For text that nothing rewrites, where a bracket link could never work. */
    default LinkFilter withoutBrackets() {
        LinkFilter whole = this;
        return new LinkFilter() {
            @Override
            public boolean claims(String destination) {
                return whole.claims(destination);
            }
        };
    }

    /** Whether XML text may have an element that it {@link #claims}. */
    default boolean mayClaimElementsIn(String xml) {
        return false;
    }

    /** Whether this destination can only be meant as a command link, even with no link markup before it. */
    default boolean claimsInProse(String destination) {
        return false;
    }
}
