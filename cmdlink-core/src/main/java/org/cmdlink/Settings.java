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
 * What to check, and where results go. The names and defaults are those of the Maven plugin's settings. A relative path
 * starts from the project folder, and a null or empty value leaves the default.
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

    /** The defaults for a project folder. Each method changes these settings, and gives them back. */
    public static Settings forProject(Path folder) {
        return new Settings(folder);
    }

    /** The build that the project is a module of. By default it is a build of its own. */
    public Settings workspace(Workspace build) {
        workspace = build;
        return this;
    }

    /** The folders of the project's child modules, which check their own files. */
    public Settings modules(Collection<Path> folders) {
        raw.setModules(resolve(folders));
        return this;
    }

    /** The folders that the build writes to, besides {@code target}. Their documents and manifests are left out. */
    public Settings buildOutput(Collection<Path> folders) {
        raw.setBuildOutput(resolve(folders));
        return this;
    }

    /** The files and folders to read. By default the project folder. */
    public Settings sources(@Nullable List<String> paths) {
        raw.setList(Setting.SOURCES, paths);
        return this;
    }

    /** Globs of the files to read, if not all. */
    public Settings includes(@Nullable List<String> globs) {
        raw.setList(Setting.INCLUDES, globs);
        return this;
    }

    /** Globs of the files to leave out. */
    public Settings excludes(@Nullable List<String> globs) {
        raw.setList(Setting.EXCLUDES, globs);
        return this;
    }

    /**
     * The sites that documents belong to, if not all whose configuration is found: {@code none}, a generator such as
     * {@code mkdocs}, or one with its configuration, such as {@code mkdocs:conf/manual.yml}.
     */
    public Settings site(@Nullable List<String> sites) {
        raw.setList(Setting.SITE, sites);
        return this;
    }

    /** The catalog. By default {@code cmdlink.yaml} in the project folder or above it, within the workspace. */
    public Settings catalog(@Nullable String file) {
        raw.set(Setting.CATALOG, file);
        return this;
    }

    /** Further declarations, as in a catalog's {@code imports}. */
    public Settings imports(@Nullable List<String> imports) {
        raw.setList(Setting.IMPORTS, imports);
        return this;
    }

    /** Jars or folders whose manifests count. Unlike an import, one without any is no mistake. */
    public Settings dependencies(Collection<Path> jars) {
        raw.setDependencies(jars.stream().map(project::resolve).toList());
        return this;
    }

    /** What links become. By default {@code html}. Once it is set, every run checks that it can carry them. */
    public Settings target(@Nullable String name) {
        raw.set(Setting.TARGET, name);
        return this;
    }

    /** Where rewritten documents go. By default {@code target/cmdlink/docs}. */
    public Settings outputDirectory(@Nullable String folder) {
        raw.set(Setting.OUTPUT_DIRECTORY, folder);
        return this;
    }

    /** Whether rewriting turns Markdown into whole pages. By default it stays Markdown. */
    public Settings markdownToHtml(boolean pages) {
        raw.set(Setting.MARKDOWN_TO_HTML, String.valueOf(pages));
        return this;
    }

    /** The reports to write besides {@code json}: {@code sarif}, {@code junit}, {@code html}, {@code github}, {@code text}. */
    public Settings reports(@Nullable List<String> formats) {
        raw.setList(Setting.REPORTS, formats);
        return this;
    }

    /** Where reports go. Without it, none is written. */
    public Settings reportDirectory(@Nullable String folder) {
        raw.set(Setting.REPORT_DIRECTORY, folder);
        return this;
    }

    /** What fails a run: {@code error}, which is the default, {@code warning} or {@code never}. */
    public Settings failOn(@Nullable String level) {
        raw.set(Setting.FAIL_ON, level);
        return this;
    }

    /** The file of known problems. By default {@code cmdlink-baseline.txt}, if it exists. */
    public Settings baseline(@Nullable String file) {
        raw.set(Setting.BASELINE, file);
        return this;
    }

    /** Whether fixing only shows its changes. By default it makes them. */
    public Settings dryRun(boolean onlyShow) {
        raw.set(Setting.DRY_RUN, String.valueOf(onlyShow));
        return this;
    }

    /** AsciiDoc attributes, as Asciidoctor takes them. */
    public Settings attributes(Map<String, String> attributes) {
        raw.setMap(Setting.ATTRIBUTES, attributes);
        return this;
    }

    /** The encoding of files that declare none. By default UTF-8, or Windows-1252 where the bytes are not that. */
    public Settings encoding(@Nullable String charset) {
        raw.set(Setting.ENCODING, charset);
        return this;
    }

    Project open() {
        return Project.open(raw.resolve(project), (workspace == null ? Workspace.at(project) : workspace).catalogs());
    }

    private List<Path> resolve(Collection<Path> folders) {
        return folders.stream()
                .map(folder -> project.resolve(folder).normalize())
                .toList();
    }
}
