package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.link.RawLink;

/** A way to write a call as a link. It reads a link as its host will, whatever markup the link stood in. */
public interface LinkSyntax {
    /** Its name in reports. */
    String name();

    /**
     * Whether a destination is meant to be in this syntax, sound or not. It is asked of every link, and of text that only
     * starts with a destination, so it must be quick and go by the start.
     */
    boolean claims(String href, CommandIndex index);

    /** The same of an XML element. */
    default boolean claims(XmlElement element) {
        return false;
    }

    /** The same of whatever a markup has found. */
    default boolean claims(RawLink written, CommandIndex index) {
        return written instanceof RawLink.Element tag
                ? claims(tag.element())
                : written instanceof RawLink.Destination destination && claims(destination.href(), index);
    }

    /** What stands for a link in a baseline. It must never change. */
    default String subject(RawLink written) {
        return written.subject();
    }

    /** Whether text that starts so is meant as a link even with no link markup around it. */
    default boolean claimsInProse(String text) {
        return false;
    }

    /** The attributes of HTML besides {@code href} in which its host takes a link. */
    default List<String> attributes() {
        return List.of();
    }

    /** Whether XML text may have an element that it claims. */
    default boolean mayClaimElementsIn(String xml) {
        return false;
    }

    /** Whether a link is in a place that only its own host reads, so that no target may change it. */
    default boolean staysAsWritten(RawLink written) {
        return false;
    }

    /** The built-in catalogs that apply to its links, imported or not. */
    default List<String> builtIns() {
        return List.of();
    }

    /**
     * Reads a link that it claims, which is written in {@code file}.
     *
     * @throws UnparsableLinkException if no command can be made out
     */
    Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException;

    /** What a mistake of this rule most often means in such a link, where that is a slip in its way of writing. */
    default Optional<String> likelyCause(Rule rule, RawLink written) {
        return Optional.empty();
    }

    /** Whether text starts with a prefix in any letter case, as schemes match. */
    static boolean startsWith(String text, String prefix) {
        // Most differ at once, which is quicker to see in ASCII.
        return !text.isEmpty()
                && (text.charAt(0) | 0x20) == (prefix.charAt(0) | 0x20)
                && text.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
