package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.check.Pages;
import org.cmdlink.internal.markup.Markup;

/** Documents that one generator makes pages of. It says how they are read, and what their pages are called. */
public interface Site {
    /** How a file of it is read. Empty for one that is no document. */
    Optional<Markup> markupOf(Path file);

    Pages pages();
}
