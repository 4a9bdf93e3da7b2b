package org.cmdlink.maven;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cmdlink.Cmdlink;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Settings;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.Nullable;

/** The settings that say which documents there are and what they may link to. Every goal has them. */
abstract class ProjectMojo extends AbstractMojo {
    /**
     * The files and folders to read. By default the project folder, less the build folder, node_modules, src/test, src/it, hidden
     * folders, child modules and what Git ignores.
     */
    @Parameter(property = "cmdlink.sources")
    private @Nullable List<String> sources;

    /** Globs of the files to read, if not all. */
    @Parameter(property = "cmdlink.includes")
    private @Nullable List<String> includes;

    /** Globs of the files to leave out. */
    @Parameter(property = "cmdlink.excludes")
    private @Nullable List<String> excludes;

    /** The sites that documents belong to, if not all whose configuration is found: none, a generator such as mkdocs, or one with its configuration, such as maven:src/manual. */
    @Parameter(property = "cmdlink.site")
    private @Nullable List<String> site;

    /** The catalog. By default cmdlink.yaml in the project folder or above it, up to the root of the build. */
    @Parameter(property = "cmdlink.catalog")
    private @Nullable String catalog;

    /** Further declarations: files, folders, jars, other catalogs, or one such as builtin:vscode. */
    @Parameter(property = "cmdlink.imports")
    private @Nullable List<String> imports;

    /** Whether to read the manifests in the project's dependency jars. Only then are dependencies resolved. */
    @Parameter(property = "cmdlink.scanDependencies", defaultValue = "false")
    private boolean scanDependencies;

    /**
     * What links become: html, which is the default, js, vscode, didact, eclipse-help, eclipse-intro or orion. If it is
     * set, verify also checks that it can carry each link.
     */
    @Parameter(property = "cmdlink.target")
    private @Nullable String target;

    /** The file of known problems. By default cmdlink-baseline.txt in the project folder, if it exists. */
    @Parameter(property = "cmdlink.baseline")
    private @Nullable String baseline;

    /** AsciiDoc attributes, over those that the pom gives asciidoctor-maven-plugin. As a property: -Dcmdlink.attributes=name=value,other=value. */
    @Parameter
    private Map<String, @Nullable String> attributes = Map.of();

    /** Maven can't make a map of a property, so the property comes in here. */
    @Parameter(defaultValue = "${cmdlink.attributes}", readonly = true)
    private List<String> attributesProperty = List.of();

    /** The encoding of files that declare none. By default project.build.sourceEncoding, or UTF-8. Where that is UTF-8 and the bytes are not, Windows-1252. */
    @Parameter(property = "cmdlink.encoding")
    private @Nullable String encoding;

    /** Whether to do nothing. */
    @Parameter(property = "cmdlink.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private @Nullable MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private @Nullable MojoExecution execution;

    @Inject
    private @Nullable ProjectDependenciesResolver resolver;

    @Inject
    private @Nullable PlexusContainer container;

    @Inject
    private @Nullable LifecycleExecutor planner;

    @Inject
    private @Nullable BuildPluginManager plugins;

    /** Adds the goal's own settings, and runs it. */
    abstract void run(Settings settings, BuildModule module) throws MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (execution != null && execution.getSource() == MojoExecution.Source.CLI) {
            new ReactorGoalRunner(getLog(), requireNonNull(session), requireNonNull(planner), requireNonNull(plugins))
                    .run(execution, requireNonNull(project), this::runHere);
        } else {
            runHere();
        }
    }

    private void runHere() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping cmdlink.");
            return;
        }
        BuildModule module = new BuildModule(requireNonNull(session), requireNonNull(project));
        try {
            run(settings(module), module);
        } catch (CmdlinkException e) {
            // With a cause, Maven would print the message twice.
            throw new MojoExecutionException(e.getMessage());
        }
    }

    final boolean scansDependencies() {
        return scanDependencies;
    }

    final Cmdlink cmdlink(Settings settings) {
        return Cmdlink.of(settings, MavenConsole.of(getLog(), requireNonNull(session)));
    }

    private Settings settings(BuildModule module) {
        Map<String, String> all = AsciidoctorAttributes.of(module.project());
        attributes.forEach((name, value) -> AsciidoctorAttributes.put(all, name, value == null ? "" : value));
        attributesProperty.forEach(pair -> AsciidoctorAttributes.put(all, pair));
        return Settings.forProject(module.folder())
                .workspace(module.workspace())
                .modules(module.children())
                .buildOutput(module.buildOutput())
                .sources(sources)
                .includes(includes)
                .excludes(excludes)
                .site(site)
                .catalog(catalog)
                .imports(imports)
                .dependencies(
                        scanDependencies
                                ? module.dependencies(requireNonNull(resolver), requireNonNull(container))
                                : List.of())
                .target(target)
                .baseline(baseline)
                .attributes(all)
                .encoding(encoding == null || encoding.isBlank() ? module.sourceEncoding() : encoding);
    }
}
