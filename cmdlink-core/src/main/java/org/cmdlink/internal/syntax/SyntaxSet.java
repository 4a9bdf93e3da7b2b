package org.cmdlink.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.RawLink;

/**
 * All link syntaxes, combined with one project's commands. As a {@link LinkFilter}, it tells the markups which links
 * are command links.
 *
 * @param linkAttributes the HTML attributes other than {@code href} in which any of the syntaxes accepts a link
 */
public record SyntaxSet(List<LinkSyntax> all, List<String> linkAttributes, CommandIndex index) implements LinkFilter {
    /** Creates a set that tries cmdlink's own syntaxes first, and then those of the hosts. */
    public static SyntaxSet of(List<LinkSyntax> hostSyntaxes, CommandIndex index) {
        Stream<LinkSyntax> own = Stream.of(new BracketSyntax(), new CmdSyntax(), new SchemeSyntax());
        List<LinkSyntax> all = Stream.concat(own, hostSyntaxes.stream())
                .flatMap(syntax -> syntax.forCatalog(index).stream())
                .toList();
        return new SyntaxSet(
                all,
                all.stream().flatMap(syntax -> syntax.linkAttributes().stream()).toList(),
                index);
    }

    /** Returns the first syntax that accepts a link, or empty if it is not a command link. */
    public Optional<LinkSyntax> find(RawLink rawLink) {
        for (LinkSyntax syntax : all) {
            if (syntax.recognizes(rawLink, index)) {
                return Optional.of(syntax);
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean allowsBracketLinks() {
        return !index.commands().isEmpty();
    }

    @Override
    public boolean declaresCommand(String name) {
        return CommandName.parse(name).flatMap(index::find).isPresent();
    }

    @Override
    public boolean recognizes(String destination) {
        for (LinkSyntax syntax : all) {
            if (syntax.recognizes(destination, index)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean recognizes(XmlElement element) {
        return all.stream().anyMatch(syntax -> syntax.recognizes(element));
    }

    @Override
    public boolean mayRecognizeElementsIn(String xml) {
        return all.stream().anyMatch(syntax -> syntax.mayRecognizeElementsIn(xml));
    }

    @Override
    public boolean recognizesInProse(String destination) {
        return all.stream().anyMatch(syntax -> syntax.recognizesInProse(destination));
    }
}
