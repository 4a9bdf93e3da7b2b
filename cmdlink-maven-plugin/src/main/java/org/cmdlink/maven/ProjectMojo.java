package org.cmdlink.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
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
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.project.SettingText;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.Nullable;

/**
 * The base class of all goals. It has the settings that select the documents and the commands that they may link to.
 */
abstract class ProjectMojo extends AbstractMojo {
    /**
     * The files and folders to check. The default is the project folder, without the build folder,
     * {@code node_modules}, {@code src/test}, {@code src/it}, hidden folders, child modules and the files that Git
     * ignores. A source that a parent pom names is skipped in the modules that lack it.
     */
    @Parameter(property = "cmdlink.sources")
    private @Nullable List<String> sources;

    /**
     * Glob patterns for the files to check, relative to the project folder or a source folder. By default, all
     * documents in the sources are checked.
     */
    @Parameter(property = "cmdlink.includes")
    private @Nullable List<String> includes;

    /**
     * Glob patterns for the files to skip, relative to the project folder or a source folder. A pattern that matches a
     * folder matches everything in it.
     */
    @Parameter(property = "cmdlink.excludes")
    private @Nullable List<String> excludes;

    /**
     * The documentation sites that the documents belong to. An entry is the name of a site generator, such as
     * {@code mkdocs}, or a name and the path of its configuration, such as {@code maven:src/manual}. The value
     * {@code none} turns sites off. By default, cmdlink uses every site whose configuration it finds.
     */
    @Parameter(property = "cmdlink.site")
    private @Nullable List<String> site;

    /**
     * The catalog file, which declares the commands. By default, cmdlink looks for {@code cmdlink.yaml} or
     * {@code cmdlink.yml} in the project folder and above it.
     */
    @Parameter(property = "cmdlink.catalog")
    private @Nullable String catalog;

    /**
     * Additional sources of command declarations: manifests, folders, jars, other catalog files, or built-in catalogs
     * such as {@code builtin:vscode}.
     */
    @Parameter(property = "cmdlink.imports")
    private @Nullable List<String> imports;

    /**
     * Reads command declarations from the manifests and exported catalogs of the project's dependencies,
     * or in Tycho's target platform.
     * Dependencies are resolved only if this is true.
     */
    @Parameter(property = "cmdlink.scanDependencies", defaultValue = "false")
    private boolean scanDependencies;

    /**
     * The kind of link that the rewrite goal writes: {@code html} (the default), {@code js}, {@code vscode},
     * {@code didact}, {@code eclipse-help}, {@code eclipse-intro}, {@code orion} or {@code address}. If a target is set, the verify goal
     * also checks that each link can be rewritten for it.
     */
    @Parameter(property = "cmdlink.target")
    private @Nullable String target;

    /**
     * The baseline file, which lists known problems that don't fail the build. The default is
     * {@code cmdlink-baseline.txt} in the project folder, if that exists.
     */
    @Parameter(property = "cmdlink.baseline")
    private @Nullable String baseline;

    /**
     * The attributes with which AsciiDoc documents are read. They add to and override those that the pom configures for
     * asciidoctor-maven-plugin. On the command line, write {@code -Dcmdlink.attributes=edition=pro,draft}.
     */
    @Parameter
    private Map<String, @Nullable String> attributes = Map.of();

    /** Receives the property {@code cmdlink.attributes} as a list, because Maven can't convert a property to a map. */
    @Parameter(defaultValue = "${cmdlink.attributes}", readonly = true)
    private List<String> attributesProperty = List.of();

    /**
     * Further file extensions and their markups: {@code markdown}, {@code mdx}, {@code asciidoc}, {@code rst}, {@code html}
     * or {@code xml}. On the command line, write {@code -Dcmdlink.markups=qmd=markdown}.
     */
    @Parameter
    private Map<String, @Nullable String> markups = Map.of();

    /** Receives the property {@code cmdlink.markups} as a list. */
    @Parameter(defaultValue = "${cmdlink.markups}", readonly = true)
    private List<String> markupsProperty = List.of();

    /**
     * The encoding of files that don't declare their own. The default is {@code project.build.sourceEncoding}. If that
     * is UTF-8 or unset, a file is read as UTF-8, or as Windows-1252 if it is not valid UTF-8.
     */
    @Parameter(property = "cmdlink.encoding")
    private @Nullable String encoding;

    /** Skips this goal. */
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
    private @Nullable LifecycleExecutor lifecycleExecutor;

    @Inject
    private @Nullable BuildPluginManager pluginManager;

    /** Adds the goal's own settings, and runs the goal in one module. */
    abstract void run(Settings settings, BuildModule module) throws MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (execution != null && execution.getSource() == MojoExecution.Source.CLI) {
            new ReactorGoalRunner(
                            getLog(),
                            requireNonNull(session),
                            requireNonNull(lifecycleExecutor),
                            requireNonNull(pluginManager))
                    .run(execution, requireNonNull(project), this::runInThisModule);
        } else {
            runInThisModule();
        }
    }

    private void runInThisModule() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping cmdlink.");
            return;
        }
        BuildModule module = new BuildModule(requireNonNull(session), requireNonNull(project));
        List<String> named = SettingText.items(sources);
        List<String> present = new InheritedPaths(module).sources(named);
        if (present.isEmpty() && !named.isEmpty()) {
            getLog().info("Skipping cmdlink, because this module has none of the sources " + named + ".");
            return;
        }
        try {
            run(settings(module).sources(present), module);
        } catch (OutdatedExport.InUseException e) {
            throw new MojoExecutionException(
                    e.getMessage() + new ExportingModules(module.session(), module.project()).adviceFor(e.container()));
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
        Map<String, String> merged = AsciidoctorAttributes.fromPom(module.project());
        attributes.forEach((name, value) -> AsciidoctorAttributes.put(merged, name, value == null ? "" : value));
        AsciidoctorAttributes.putAll(merged, SettingText.items(attributesProperty));

        InheritedPaths inherited = new InheritedPaths(module);
        return Settings.forProject(module.folder())
                .workspace(module.workspace())
                .modules(module.childModuleFolders())
                .buildOutput(module.buildOutput())
                .includes(SettingText.items(includes))
                .excludes(SettingText.items(excludes))
                .markups(mergedMarkups())
                .site(SettingText.items(site))
                .catalog(catalog == null ? null : inherited.file(catalog))
                .imports(
                        SettingText.items(imports).stream().map(inherited::file).toList())
                .dependencies(
                        scanDependencies
                                ? module.resolveDependencies(requireNonNull(resolver), requireNonNull(container))
                                : List.of())
                .target(target)
                .baseline(baseline)
                .attributes(merged)
                .encoding(encoding == null || encoding.isBlank() ? module.sourceEncoding() : encoding);
    }

    private Map<String, String> mergedMarkups() {
        Map<String, String> merged = new HashMap<>();
        markups.forEach((extension, markup) -> merged.put(extension, requireNonNullElse(markup, "")));
        merged.putAll(SettingText.entries(markupsProperty));
        return merged;
    }
}
