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

/** A goal that reports problems, and fails the build on them. */
abstract class CheckingMojo extends ProjectMojo {

    /** The reports to write besides json: sarif, junit, html, github, text. */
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
        settings.reports(reports)
                .reportDirectory(module.output(reportDirectory, ""))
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
