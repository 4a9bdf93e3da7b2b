package org.cmdlink.maven;

import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.jspecify.annotations.Nullable;

/** A goal that reports problems, and fails the build on them. */
abstract class CheckingMojo extends ProjectMojo {
    /** What links become, html by default. If it is set, verify also checks that it can carry each link. */
    @Parameter(property = "cmdlink.target")
    private @Nullable String target;

    /** The reports to write besides json. */
    @Parameter(property = "cmdlink.reports")
    private @Nullable List<String> reports;

    /** Where reports go. By default cmdlink in the build folder. */
    @Parameter(property = "cmdlink.reportDirectory")
    private @Nullable String reportDirectory;

    /** What fails the build: error, warning or never. */
    @Parameter(property = "cmdlink.failOn", defaultValue = "error")
    private @Nullable String failOn;

    abstract Result check(Settings settings, BuildModule module);

    @Override
    final void run(Settings settings, BuildModule module) throws MojoFailureException {
        settings.target(target)
                .reports(reports)
                .reportDirectory(module.output(reportDirectory, ""))
                .failOn(failOn);
        Result result = check(settings, module);
        if (result.failed()) {
            throw new MojoFailureException(result.summary());
        }
    }
}
