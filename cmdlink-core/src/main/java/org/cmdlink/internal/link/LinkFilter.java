package org.cmdlink.internal.link;

import java.util.List;
import org.cmdlink.internal.format.XmlElement;

/** Tells a markup reader which links are command links, so that it can skip the rest without knowing any host. */
public interface LinkFilter {
    /** A filter that accepts no link. */
    LinkFilter NONE = destination -> false;

    /** Returns whether {@code [=name]_} counts as a link. It is plain text as long as the project has no commands. */
    default boolean allowsBracketLinks() {
        return false;
    }

    /** Returns whether the catalog has a command with this name. */
    default boolean declaresCommand(String name) {
        return false;
    }

    /**
     * Returns whether a link with this destination is a command link, valid or not. The test is fast enough to run on
     * every link. A destination that is accepted is still accepted with extra text after it.
     */
    boolean recognizes(String destination);

    /** Returns whether an XML element is itself a command link, valid or not. */
    default boolean recognizes(XmlElement element) {
        return false;
    }

    /**
     * Returns the HTML attributes other than {@code href} that may contain a link, such as VS Code's
     * {@code when-checked}. Only their host reads them, so they are never rewritten.
     */
    default List<String> linkAttributes() {
        return List.of();
    }

    /**
     * Returns a filter that accepts the same destinations and nothing else. It is meant for text that is never
     * rewritten, where a bracket link could not work.
     */
    default LinkFilter withoutBracketLinks() {
        LinkFilter original = this;
        return new LinkFilter() {
            @Override
            public boolean recognizes(String destination) {
                return original.recognizes(destination);
            }
        };
    }

    /** Returns whether XML text may contain an element that is a command link. If not, no element needs testing. */
    default boolean mayRecognizeElementsIn(String xml) {
        return false;
    }

    /** Returns whether this destination can only be meant as a command link, even in plain text without link markup. */
    default boolean recognizesInProse(String destination) {
        return false;
    }
}
