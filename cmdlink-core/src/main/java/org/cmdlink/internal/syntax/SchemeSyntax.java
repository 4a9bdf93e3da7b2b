package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.spelling.Spelling;

/** The destinations {@code :name:argument}, and {@code name:argument} for a command that claims its id as a scheme. */
final class SchemeSyntax implements LinkSyntax {
    @Override
    public String name() {
        return "scheme";
    }

    @Override
    public boolean claims(Written written, CommandIndex index) {
        if (!(written instanceof Written.Destination destination)
                || index.commands().isEmpty()) {
            return false;
        }
        String href = destination.href();
        int colon = href.indexOf(':');
        return colon == 0
                ? href.length() > 1 && (Character.isLetter(href.codePointAt(1)) || href.charAt(1) == '_')
                : colon > 0 && index.findByScheme(href.substring(0, colon)).isPresent();
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        String href = ((Written.Destination) written).href();
        if (!href.startsWith(":")) {
            String[] parts = href.split(":", 2);

            return call(index.findByScheme(parts[0]).orElseThrow().name().toString(), parts, 1);
        }
        String[] parts = href.substring(1).split(":", 3);
        if (parts.length > 1 && namesCatalog(parts[0], parts[1], index)) {
            return call(parts[0] + ":" + parts[1], parts, 2);
        }
        return call(parts[0], href.substring(1).split(":", 2), 1);
    }

    /** Also true of a misspelt catalog, so that the mistake is reported as what it is. */
    private static boolean namesCatalog(String first, String second, CommandIndex index) {
        return index.catalogs().contains(first)
                || (index.find(CommandName.of(first)).isEmpty()
                        && !index.isExternal(first)
                        && (index.isExternal(first + ":" + second)
                                || Spelling.of(index.catalogs())
                                        .nearest(first)
                                        .flatMap(catalog -> index.find(new CommandName(catalog, second)))
                                        .isPresent()));
    }

    private static Call call(String name, String[] parts, int argument) throws NoCallException {
        boolean given = argument < parts.length && !parts[argument].isEmpty();
        return Call.of(
                name,
                ":",
                given ? List.of(Call.Given.positional(new Value.Text(CmdSyntax.decode(parts[argument])))) : List.of());
    }
}
