package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.cmdlink.Result;
import org.cmdlink.Settings;

/** Checks every command link in the project's documents, and fails the build if a link is broken. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class VerifyMojo extends CheckingMojo {
    @Override
    Result check(Settings settings, BuildModule module) {
        return cmdlink(settings).verify();
    }
}
