package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.link.RawLink;

/**
 * Recognizes and parses one form of command link, such as {@code cmd:app.open?path=a.txt}. A syntax parses a link the
 * way its host does, whichever markup the link was found in.
 */
public interface LinkSyntax {
    /** Returns the name by which reports refer to this syntax. */
    String name();

    /**
     * Returns whether a URL is meant to be in this syntax, even if it is not valid. This is called for every link, and
     * for text that continues after the URL, so it must be fast and decide by the start of the text.
     */
    boolean recognizes(String href, CommandIndex index);

    /** Returns this syntax as it applies in a project, or empty if the project's catalog gives it nothing to recognize. */
    default Optional<LinkSyntax> forCatalog(CommandIndex index) {
        return Optional.of(this);
    }

    /** Returns whether an XML element is meant to be a link in this syntax, even if it is not valid. */
    default boolean recognizes(XmlElement element) {
        return false;
    }

    /** Returns whether a link that a markup has found is meant to be in this syntax, even if it is not valid. */
    default boolean recognizes(RawLink rawLink, CommandIndex index) {
        return rawLink instanceof RawLink.Element tag
                ? recognizes(tag.element())
                : rawLink instanceof RawLink.Destination destination && recognizes(destination.href(), index);
    }

    /**
     * Returns the text that identifies a link in a baseline. It must never change, or existing baselines would stop
     * matching.
     */
    default String subject(RawLink rawLink) {
        return rawLink.subject();
    }

    /** Returns whether {@code text} starts with a URL that is meant as a link even without link markup around it. */
    default boolean recognizesInProse(String text) {
        return false;
    }

    /** Returns the HTML attributes other than {@code href} in which the host accepts a link. */
    default List<String> linkAttributes() {
        return List.of();
    }

    /** Returns whether an XML document may contain an element in this syntax, judging by its unparsed text. */
    default boolean mayRecognizeElementsIn(String xml) {
        return false;
    }

    /** Returns whether a link is in a place that only its own host reads, so that no target may rewrite it. */
    default boolean staysAsWritten(RawLink rawLink) {
        return false;
    }

    /** Returns the names of the built-in catalogs that apply to links in this syntax, even without an import. */
    default List<String> builtInCatalogs() {
        return List.of();
    }

    /**
     * Parses a link that this syntax has accepted as its own.
     *
     * @param file the file that contains the link
     * @throws UnparsableLinkException if the link is too broken to tell which command it calls
     */
    Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException;

    /**
     * Returns advice on the syntax error that most often causes a mistake of {@code rule} in such a link, for example
     * missing quotes. The result is empty if there is no typical cause.
     */
    default Optional<String> likelyCause(Rule rule, RawLink rawLink) {
        return Optional.empty();
    }

    /** Returns whether {@code text} starts with {@code prefix}, ignoring case as URL schemes do. */
    static boolean startsWithIgnoreCase(String text, String prefix) {
        // Most texts differ in the first character, and an ASCII comparison rejects those faster.
        return !text.isEmpty()
                && (text.charAt(0) | 0x20) == (prefix.charAt(0) | 0x20)
                && text.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
