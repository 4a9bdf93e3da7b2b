package org.cmdlink;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The settings for {@link Cmdlink}: which files to check, against which catalog, and where the results go. They have
 * the same names as the settings of the Maven plugin.
 *
 * <p>Each setter changes this object and returns it. Relative paths are resolved against the project folder. Where a
 * setter accepts null, a null or empty value restores the default. Values are validated when a goal runs.
 *
 * <pre>{@code
 * Settings settings = Settings.forProject(Path.of("."))
 *         .sources(List.of("docs"))
 *         .failOn("warning");
 * }</pre>
 */
public final class Settings {
    private final Path project;
    private final RawSettings raw = new RawSettings();
    private @Nullable Workspace workspace;

    private Settings(Path project) {
        this.project = project.toAbsolutePath().normalize();
    }

    /** Returns new settings for the project in the given folder, with every setting at its default. */
    public static Settings forProject(Path folder) {
        return new Settings(folder);
    }

    /**
     * Sets the multi-module build that the project belongs to. By default, the project folder is the root of its own
     * build.
     */
    public Settings workspace(Workspace build) {
        workspace = build;
        return this;
    }

    /** Sets the folders of the project's child modules. They are skipped, because each module checks its own files. */
    public Settings modules(Collection<Path> folders) {
        raw.setModules(resolve(folders));
        return this;
    }

    /**
     * Sets the folders that the build writes to, in addition to {@code target}. Documents and manifests in them are
     * skipped.
     */
    public Settings buildOutput(Collection<Path> folders) {
        raw.setBuildOutput(resolve(folders));
        return this;
    }

    /** Sets the files and folders to check. The default is the project folder. */
    public Settings sources(@Nullable List<String> paths) {
        raw.setList(Setting.SOURCES, paths);
        return this;
    }

    /**
     * Sets glob patterns for the files to check, such as {@code docs/*.md}. A pattern is relative to the project folder
     * or a source folder. By default, all documents in the sources are checked.
     */
    public Settings includes(@Nullable List<String> globs) {
        raw.setList(Setting.INCLUDES, globs);
        return this;
    }

    /**
     * Sets glob patterns for the files to skip, such as {@code docs/drafts}. A pattern is relative to the project
     * folder or a source folder, and one that matches a folder matches everything in it.
     */
    public Settings excludes(@Nullable List<String> globs) {
        raw.setList(Setting.EXCLUDES, globs);
        return this;
    }

    /**
     * Maps further file extensions to a markup, as in {@code Map.of("qmd", "markdown")}. The markups are {@code markdown},
     * {@code mdx}, {@code asciidoc}, {@code rst}, {@code html} and {@code xml}.
     */
    public Settings markups(Map<String, String> markupsByExtension) {
        raw.setMap(Setting.MARKUPS, markupsByExtension);
        return this;
    }

    /**
     * Sets the documentation sites that the documents belong to. An entry is the name of a site generator, such as
     * {@code mkdocs}, or a name and a configuration file, such as {@code mkdocs:conf/manual.yml}. The value
     * {@code none} turns sites off. By default, cmdlink uses every site whose configuration it finds.
     */
    public Settings site(@Nullable List<String> sites) {
        raw.setList(Setting.SITE, sites);
        return this;
    }

    /**
     * Sets the catalog file, which declares the commands. By default, cmdlink looks for {@code cmdlink.yaml} or
     * {@code cmdlink.yml} in the project folder and its parents, up to the root of the {@link Workspace}.
     */
    public Settings catalog(@Nullable String file) {
        raw.set(Setting.CATALOG, file);
        return this;
    }

    /**
     * Sets additional sources of command declarations: manifests, folders, jars, other catalog files, or built-in
     * catalogs such as {@code builtin:vscode}. Entries have the same form as under {@code imports} in
     * {@code cmdlink.yaml}.
     */
    public Settings imports(@Nullable List<String> imports) {
        raw.setList(Setting.IMPORTS, imports);
        return this;
    }

    /**
     * Sets the jars or folders whose manifests, such as {@code plugin.xml}, are read for command declarations. Unlike
     * with {@link #imports}, an entry that has no manifest is not an error.
     */
    public Settings dependencies(Collection<Path> jars) {
        raw.setDependencies(jars.stream().map(project::resolve).toList());
        return this;
    }

    /**
     * Sets the kind of link that {@link Cmdlink#rewrite()} writes: {@code html} (the default), {@code js},
     * {@code vscode}, {@code didact}, {@code eclipse-help}, {@code eclipse-intro}, {@code orion} or {@code address}. If a target is set,
     * {@link Cmdlink#verify()} also checks that each link can be rewritten for it.
     */
    public Settings target(@Nullable String name) {
        raw.set(Setting.TARGET, name);
        return this;
    }

    /**
     * Sets the folder that {@link Cmdlink#rewrite()} copies the documents to. The default is
     * {@code target/cmdlink/docs}.
     */
    public Settings outputDirectory(@Nullable String folder) {
        raw.set(Setting.OUTPUT_DIRECTORY, folder);
        return this;
    }

    /**
     * Sets whether {@link Cmdlink#rewrite()} renders Markdown files as complete HTML pages. By default, they stay
     * Markdown.
     */
    public Settings markdownToHtml(boolean pages) {
        raw.set(Setting.MARKDOWN_TO_HTML, String.valueOf(pages));
        return this;
    }

    /**
     * Sets the report formats to write in addition to {@code json}: {@code sarif}, {@code junit}, {@code html},
     * {@code github} or {@code text}. Reports are written only if {@link #reportDirectory} is set.
     */
    public Settings reports(@Nullable List<String> formats) {
        raw.setList(Setting.REPORTS, formats);
        return this;
    }

    /**
     * Sets the folder for reports and for the page that {@link Cmdlink#catalog()} writes. By default, no report is
     * written.
     */
    public Settings reportDirectory(@Nullable String folder) {
        raw.set(Setting.REPORT_DIRECTORY, folder);
        return this;
    }

    /** Sets the lowest severity that fails a run: {@code error} (the default), {@code warning} or {@code never}. */
    public Settings failOn(@Nullable String level) {
        raw.set(Setting.FAIL_ON, level);
        return this;
    }

    /**
     * Sets the baseline file, which lists known problems that are not reported again. {@link Cmdlink#baseline()} writes
     * it. The default is {@code cmdlink-baseline.txt}, if that exists.
     */
    public Settings baseline(@Nullable String file) {
        raw.set(Setting.BASELINE, file);
        return this;
    }

    /** Sets whether {@link Cmdlink#fix()} only prints its changes as a diff. By default, it edits the files. */
    public Settings dryRun(boolean onlyShow) {
        raw.set(Setting.DRY_RUN, String.valueOf(onlyShow));
        return this;
    }

    /**
     * Sets the attributes with which AsciiDoc documents are read, in Asciidoctor's notation. For example, the name
     * {@code draft!} unsets the attribute {@code draft}.
     */
    public Settings attributes(Map<String, String> attributes) {
        raw.setMap(Setting.ATTRIBUTES, attributes);
        return this;
    }

    /**
     * Sets the encoding of files that don't declare their own. By default, a file is read as UTF-8, or as Windows-1252
     * if it is not valid UTF-8.
     */
    public Settings encoding(@Nullable String charset) {
        raw.set(Setting.ENCODING, charset);
        return this;
    }

    /** Validates the settings and loads the project's catalog. */
    Project open() {
        return Project.open(project, raw, (workspace == null ? Workspace.at(project) : workspace).catalogs());
    }

    private List<Path> resolve(Collection<Path> folders) {
        return folders.stream()
                .map(folder -> project.resolve(folder).normalize())
                .toList();
    }
}
