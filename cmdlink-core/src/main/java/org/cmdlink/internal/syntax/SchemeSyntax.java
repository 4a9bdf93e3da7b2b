package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Parses URLs of the form {@code :command:argument} or {@code :catalog:command:argument}, in which the argument is
 * optional. For example, {@code :fileref:setup.py} calls {@code fileref} with {@code setup.py}. The leading colon may
 * be left out if the catalog declares the command as a URL scheme.
 */
final class SchemeSyntax implements LinkSyntax {
    @Override
    public String name() {
        return "scheme";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        if (index.commands().isEmpty()) {
            return false;
        }
        int colon = href.indexOf(':');
        return colon == 0
                ? href.length() > 1 && (Character.isLetter(href.codePointAt(1)) || href.charAt(1) == '_')
                : colon > 0 && index.findByScheme(href.substring(0, colon)).isPresent();
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        MappedText href = ((RawLink.Destination) rawLink).url();
        if (!href.text().startsWith(":")) {
            MappedText scheme = href.split(":", 2).get(0);
            return createCall(
                    scheme.decodedAs(index.findByScheme(scheme.text())
                            .orElseThrow()
                            .name()
                            .toString()),
                    href.sliceFrom(scheme.text().length()));
        }
        String[] parts = href.text().substring(1).split(":", 3);
        int end = 1
                + parts[0].length()
                + (parts.length > 1 && namesCatalog(parts[0], parts[1], index) ? 1 + parts[1].length() : 0);
        return createCall(href.slice(1, end), href.sliceFrom(end));
    }

    /**
     * Returns whether {@code :first:second} means a catalog and a command, and not a command and its argument. This
     * includes a misspelled catalog name, so that the typo is reported as an unknown catalog.
     */
    private static boolean namesCatalog(String first, String second, CommandIndex index) {
        return index.catalogs().contains(first)
                || (index.find(CommandName.of(first)).isEmpty()
                        && !index.isExternal(first)
                        && (index.isExternal(first + ":" + second)
                                || SpellingSuggester.of(index.catalogs())
                                        .nearest(first)
                                        .flatMap(catalog -> index.find(new CommandName(catalog, second)))
                                        .isPresent()));
    }

    /** Creates the call. {@code rest} is the text after the name: either empty, or a colon and the argument. */
    private static Call createCall(MappedText name, MappedText rest) throws UnparsableLinkException {
        return Call.of(
                name,
                ":",
                rest.text().length() > 1
                        ? List.of(Call.RawArgument.text(null, CmdSyntax.decode(rest.sliceFrom(1))))
                        : List.of());
    }
}
