package org.cmdlink.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Checks every command link, and then copies the documents to the output folder with their links rewritten for the
 * target. If the check fails, no document is copied.
 */
@Mojo(name = "rewrite", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, requiresProject = false, threadSafe = true)
public final class RewriteMojo extends CheckingMojo {
    /**
     * The folder that the rewritten documents are copied to. The default is {@code cmdlink/docs} in the build folder,
     * usually {@code target/cmdlink/docs}.
     */
    @Parameter(property = "cmdlink.outputDirectory")
    private @Nullable String outputDirectory;

    /**
     * Renders Markdown files as complete HTML pages, which load the script that the target needs. Otherwise they stay
     * Markdown.
     */
    @Parameter(property = "cmdlink.markdownToHtml", defaultValue = "false")
    private boolean markdownToHtml;

    @Override
    Result check(Settings settings, BuildModule module) {
        return cmdlink(settings.outputDirectory(module.outputFolder(outputDirectory, "docs"))
                        .markdownToHtml(markdownToHtml))
                .rewrite();
    }
}
