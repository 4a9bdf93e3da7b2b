package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.jspecify.annotations.Nullable;

/** Checks the project's documents, and copies them with their command links written for a target. */
@Mojo(name = "rewrite", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, requiresProject = false, threadSafe = true)
public final class RewriteMojo extends CheckingMojo {
    /** Where the copies go. By default cmdlink/docs in the build folder. */
    @Parameter(property = "cmdlink.outputDirectory")
    private @Nullable String outputDirectory;

    /** Whether to turn Markdown into whole pages, which load the script that their target needs. */
    @Parameter(property = "cmdlink.markdownToHtml", defaultValue = "false")
    private boolean markdownToHtml;

    @Override
    Result check(Settings settings, BuildModule module) {
        return cmdlink(settings.outputDirectory(module.output(outputDirectory, "docs"))
                        .markdownToHtml(markdownToHtml))
                .rewrite();
    }
}
