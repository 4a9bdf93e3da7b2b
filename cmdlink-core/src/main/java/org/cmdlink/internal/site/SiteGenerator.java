package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.text.UnreadableException;

/** A site generator. Its configuration is read as data, and never run. */
public interface SiteGenerator {
    /** Its name in the setting {@code site}. */
    String name();

    /** The configuration that a file of this name is, or shows to be there. It is asked of every file, so it must be quick. */
    Optional<Path> configurationShownBy(Path file, String name);

    /**
     * Reads a configuration. Empty if it turns out to be another tool's.
     *
     * @param named whether the user said that it is this generator's
     * @throws UnreadableException if it is broken
     */
    Optional<Site> open(Path configuration, SiteFiles files, boolean named);
}
