package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.Optional;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Detects and opens the sites of one static site generator, such as MkDocs. The generator's configuration is parsed as
 * data and never executed.
 */
public interface SiteGenerator {
    /** Returns the generator's name in the {@code site} setting. */
    String name();

    /**
     * Returns the path of the configuration that a file indicates, or empty if it indicates none. That is usually the
     * file itself, but for Maven it is the {@code src/site} folder above the file. This method is called for every
     * file, so it must be fast.
     */
    Optional<Path> detectConfiguration(Path file, String fileName);

    /**
     * Reads a configuration and returns its site. Returns empty if the configuration defines no site, for example
     * because it belongs to another tool.
     *
     * @param explicit whether the user named this configuration in the {@code site} setting
     * @throws UnreadableException if the configuration is invalid
     */
    Optional<Site> open(Path configuration, SiteFiles files, boolean explicit);
}
