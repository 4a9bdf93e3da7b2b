package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Settings;

/**
 * Edits the source files in place to fix the problems whose fix is certain. It never guesses at a typo, and the
 * problems that remain don't fail the build.
 */
@Mojo(name = "fix", requiresProject = false, threadSafe = true)
public final class FixMojo extends ProjectMojo {
    /** Prints the changes as a diff instead of editing the files. */
    @Parameter(property = "cmdlink.dryRun", defaultValue = "false")
    private boolean dryRun;

    @Override
    void run(Settings settings, BuildModule module) {
        cmdlink(settings.dryRun(dryRun)).fix();
    }
}
