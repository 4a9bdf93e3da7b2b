package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.check.Pages;
import org.cmdlink.internal.markup.Markup;

/** Stands in for the site of the files that are in none. They are read as their markups' stock tools read them. */
public record NoSite(Function<Path, Optional<Markup>> markups, Pages pages) implements Site {
    @Override
    public Optional<Markup> markupOf(Path file) {
        return markups.apply(file);
    }
}
