package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code catalog.html}, a reference page for authors that lists every command, where it is used, and links to
 * paste.
 */
@Mojo(name = "catalog", requiresProject = false, threadSafe = true)
public final class CatalogMojo extends ProjectMojo {
    /**
     * The folder that {@code catalog.html} is written to. The default is {@code cmdlink} in the build folder, usually
     * {@code target/cmdlink}.
     */
    @Parameter(property = "cmdlink.reportDirectory")
    private @Nullable String reportDirectory;

    @Override
    void run(Settings settings, BuildModule module) {
        cmdlink(settings.reportDirectory(module.outputFolder(reportDirectory, "")))
                .catalog();
    }
}
