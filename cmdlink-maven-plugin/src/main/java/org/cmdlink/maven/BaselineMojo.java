package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.Mojo;
import org.cmdlink.Settings;

/** Records the current problems in the baseline file, so that only new problems fail the build. */
@Mojo(name = "baseline", requiresProject = false, threadSafe = true)
public final class BaselineMojo extends ProjectMojo {
    @Override
    void run(Settings settings, BuildModule module) {
        cmdlink(settings).baseline();
    }
}
