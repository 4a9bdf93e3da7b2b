package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Settings;
import org.jspecify.annotations.Nullable;

/** Writes catalog.html, the authors' reference: every command, where it is used, and links to paste. */
@Mojo(name = "catalog", requiresProject = false, threadSafe = true)
public final class CatalogMojo extends ProjectMojo {
    /** Where the page goes. By default cmdlink in the build folder. */
    @Parameter(property = "cmdlink.reportDirectory")
    private @Nullable String reportDirectory;

    @Override
    void run(Settings settings, BuildModule module) {
        cmdlink(settings.reportDirectory(module.output(reportDirectory, ""))).catalog();
    }
}
