package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Settings;

/** Repairs links in the sources, where the repair is certain. It never guesses at a typo, and never fails on one. */
@Mojo(name = "fix", requiresProject = false, threadSafe = true)
public final class FixMojo extends ProjectMojo {
    /** Whether to show the changes as a diff, and not make them. */
    @Parameter(property = "cmdlink.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(Settings settings, BuildModule module) {
        cmdlink(settings.dryRun(dryRun)).fix();
    }
}
