package org.cmdlink.maven;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.Rule;
import org.cmdlink.Settings;
import org.jspecify.annotations.Nullable;

/** The base class of the goals that write reports and fail the build on broken links. */
abstract class CheckingMojo extends ProjectMojo {

    /**
     * The report formats to write in addition to {@code json}: {@code sarif}, {@code junit}, {@code html},
     * {@code github} or {@code text}.
     */
    @Parameter(property = "cmdlink.reports")
    private @Nullable List<String> reports;

    /**
     * The folder that reports are written to. The default is {@code cmdlink} in the build folder, usually
     * {@code target/cmdlink}.
     */
    @Parameter(property = "cmdlink.reportDirectory")
    private @Nullable String reportDirectory;

    /** The lowest severity that fails the build: {@code error}, which is the default, {@code warning} or {@code never}. */
    @Parameter(property = "cmdlink.failOn")
    private @Nullable String failOn;

    /** Adds the goal's own settings, runs the goal, and returns its result. */
    abstract Result check(Settings settings, BuildModule module);

    @Override
    final void run(Settings settings, BuildModule module) throws MojoFailureException {
        settings.reports(reports)
                .reportDirectory(module.outputFolder(reportDirectory, ""))
                .failOn(failOn);
        Result result = check(settings, module);
        if (!scansDependencies() && hasUnverifiedEclipseLink(result)) {
            getLog().info("To read the bundles that this project depends on, add -Dcmdlink.scanDependencies.");
        }
        if (result.failed()) {
            throw new MojoFailureException(result.summary());
        }
    }

    private static boolean hasUnverifiedEclipseLink(Result result) {
        Set<String> files = result.links().stream()
                .filter(link -> link.syntax().equals("eclipse"))
                .map(Link::file)
                .collect(Collectors.toSet());
        return result.problems().stream()
                .anyMatch(problem -> problem.rule() == Rule.UNVERIFIED && files.contains(problem.file()));
    }
}
