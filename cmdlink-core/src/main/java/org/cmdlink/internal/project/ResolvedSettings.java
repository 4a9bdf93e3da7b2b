package org.cmdlink.internal.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.Severity;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.report.output.ReportFormat;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.targets.Target;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a run, checked, and with their paths absolute.
 *
 * @param sources empty for the default
 * @param target null for the default
 * @param failOn null for never
 */
public record ResolvedSettings(
        Path project,
        List<Path> modules,
        List<Path> buildOutput,
        List<Path> sources,
        List<Glob> includes,
        List<Glob> excludes,
        List<ProjectSites.Choice> sites,
        @Nullable Path catalog,
        List<String> imports,
        List<Path> dependencies,
        @Nullable Target target,
        Path outputDirectory,
        boolean markdownToHtml,
        List<ReportFormat> reports,
        @Nullable Path reportDirectory,
        @Nullable Severity failOn,
        @Nullable Path baseline,
        boolean dryRun,
        Map<String, String> attributes,
        @Nullable Charset encoding) {

    /** The files and folders to read. */
    public List<Path> roots() {
        return sources.isEmpty() ? List.of(project) : sources;
    }

    public Path baselineOrDefault() {
        return baseline == null ? project.resolve("cmdlink-baseline.txt") : baseline;
    }

    public Target targetOrDefault() {
        return target == null ? Registry.all(Host::targets).get(0) : target;
    }
}
