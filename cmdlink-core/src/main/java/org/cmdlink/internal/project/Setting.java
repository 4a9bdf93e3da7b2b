package org.cmdlink.internal.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.report.output.ReportFormat;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.targets.Target;

/**
 * Describes one setting: its name, its shape, the goals that accept it, its help text, and how it is validated. The
 * command line's flags, the language server's options and {@link ResolvedSettings} are all derived from {@link #ALL}.
 *
 * <p>A new setting needs a constant here. The public class {@code Settings} and the Maven plugin each need a member for
 * it too, since their users refer to it by a Java name.
 *
 * @param <T> the type of the validated value
 */
public final class Setting<T> {
    private static final Set<Goal> EVERY_GOAL = EnumSet.allOf(Goal.class);

    public static final Setting<List<Path>> SOURCES = projectSetting(
            "sources",
            Shape.LIST,
            "PATH",
            "The files and folders to read. Default: the current folder.",
            SettingValue::existingPaths);
    public static final Setting<List<FileGlob>> INCLUDES = projectSetting(
            "includes", Shape.LIST, "GLOB", "Read only the files that match, such as docs/**.md.", SettingValue::globs);
    public static final Setting<List<FileGlob>> EXCLUDES = projectSetting(
            "excludes", Shape.LIST, "GLOB", "Skip the files that match, such as drafts/**.", SettingValue::globs);
    /** The markup of each further file extension. An extension is in lower case and starts with a dot. */
    public static final Setting<Map<String, Markup>> MARKUPS = projectSetting(
            "markups",
            Shape.MAP,
            "EXTENSION=MARKUP",
            "Read more file extensions, such as qmd=markdown.",
            SettingValue::markups);

    public static final Setting<Optional<List<ProjectSites.GeneratorChoice>>> SITE = projectSetting(
            "site",
            Shape.LIST,
            "GENERATOR[:FILE]",
            "The site generator that builds the documents, such as mkdocs, or none. Default: every generator whose configuration file is found.",
            SettingValue::sites);
    public static final Setting<Optional<Path>> CATALOG = projectSetting(
            "catalog",
            Shape.TEXT,
            "FILE",
            "The catalog. Default: the nearest cmdlink.yaml, in this folder or above.",
            value -> value.first().map(value::existingPath));
    public static final Setting<List<CatalogLoader.Import>> IMPORTS = projectSetting(
            "imports",
            Shape.LIST,
            "IMPORT",
            "Read more commands from a catalog, manifest, folder or jar, or from a built-in list such as builtin:vscode.",
            SettingValue::imports);
    public static final Setting<Map<String, String>> ATTRIBUTES =
            projectSetting("attributes", Shape.MAP, "NAME=VALUE", "Set an AsciiDoc attribute.", SettingValue::entries);
    public static final Setting<Optional<Charset>> ENCODING = projectSetting(
            "encoding",
            Shape.TEXT,
            "NAME",
            "The encoding of files that don't declare one. Default: UTF-8, or Windows-1252 if that fails.",
            SettingValue::charset);
    public static final Setting<Optional<Target>> TARGET = projectSetting(
            "target",
            Shape.TEXT,
            "NAME",
            "The application that each link must be writable for: html (default), js, vscode, didact, eclipse-help, eclipse-intro, orion or address.",
            SettingValue::target);
    public static final Setting<Optional<Path>> BASELINE = projectSetting(
            "baseline",
            Shape.TEXT,
            "FILE",
            "The list of known problems, which don't fail the run. Default: cmdlink-baseline.txt, if it exists.",
            value -> value.first().map(value::path));

    /** The lowest severity that fails a run. The value is empty for {@code never}. */
    public static final Setting<Optional<Severity>> FAIL_ON = new Setting<>(
            "failOn",
            Shape.TEXT,
            EnumSet.complementOf(EnumSet.of(Goal.CATALOG)),
            "LEVEL",
            "The lowest severity that fails the run: error (default), warning or never.",
            SettingValue::failureLevel);

    public static final Setting<List<ReportFormat>> REPORTS = new Setting<>(
            "reports",
            Shape.LIST,
            EnumSet.of(Goal.VERIFY, Goal.REWRITE),
            "REPORT",
            "The report files to write besides report.json: any of sarif, junit, html, github and text.",
            SettingValue::reportFormats);
    public static final Setting<Optional<Path>> REPORT_DIRECTORY = new Setting<>(
            "reportDirectory",
            Shape.TEXT,
            EnumSet.of(Goal.VERIFY, Goal.REWRITE, Goal.CATALOG),
            "FOLDER",
            "The folder for report files. Default: target/cmdlink.",
            SettingValue::folder);
    public static final Setting<Path> OUTPUT_DIRECTORY = new Setting<>(
            "outputDirectory",
            Shape.TEXT,
            EnumSet.of(Goal.REWRITE),
            "FOLDER",
            "The folder for the rewritten copies. Default: target/cmdlink/docs.",
            value -> value.folder().orElse(value.path("target/cmdlink/docs")));
    public static final Setting<Boolean> MARKDOWN_TO_HTML = new Setting<>(
            "markdownToHtml",
            Shape.FLAG,
            EnumSet.of(Goal.REWRITE),
            "",
            "Convert Markdown files to complete HTML pages.",
            SettingValue::isOn);
    public static final Setting<Boolean> DRY_RUN = new Setting<>(
            "dryRun",
            Shape.FLAG,
            EnumSet.of(Goal.FIX),
            "",
            "Show the fixes as a diff, and change no file.",
            SettingValue::isOn);

    /** Every setting, in the order of the command line's help. */
    public static final List<Setting<?>> ALL = List.of(
            SOURCES,
            INCLUDES,
            EXCLUDES,
            MARKUPS,
            SITE,
            CATALOG,
            IMPORTS,
            ATTRIBUTES,
            ENCODING,
            TARGET,
            BASELINE,
            FAIL_ON,
            REPORTS,
            REPORT_DIRECTORY,
            OUTPUT_DIRECTORY,
            MARKDOWN_TO_HTML,
            DRY_RUN);

    /** How users write the value of a setting. */
    public enum Shape {
        FLAG,
        TEXT,
        LIST,
        MAP
    }

    private final String name;
    private final Shape shape;
    private final Set<Goal> goals;
    private final String valueLabel;
    private final String help;
    private final Function<SettingValue, T> parser;

    private Setting(
            String name,
            Shape shape,
            Set<Goal> goals,
            String valueLabel,
            String help,
            Function<SettingValue, T> parser) {
        this.name = name;
        this.shape = shape;
        this.goals = goals;
        this.valueLabel = valueLabel;
        this.help = help;
        this.parser = parser;
    }

    private static <T> Setting<T> projectSetting(
            String name, Shape shape, String valueLabel, String help, Function<SettingValue, T> parser) {
        return new Setting<>(name, shape, EVERY_GOAL, valueLabel, help, parser);
    }

    /** Returns the settings that {@link #describesProject describe the project}, by their names. */
    public static Map<String, Setting<?>> projectSettings() {
        Map<String, Setting<?>> byName = new LinkedHashMap<>();
        ALL.stream().filter(Setting::describesProject).forEach(setting -> byName.put(setting.name, setting));
        return byName;
    }

    /** Returns the settings that {@code cmdlink.yaml} may give: those of the project except the catalog itself, and {@code failOn}. */
    public static List<Setting<?>> catalogSettings() {
        return ALL.stream()
                .filter(setting -> setting.equals(FAIL_ON) || (setting.describesProject() && !setting.equals(CATALOG)))
                .toList();
    }

    /** Returns the name in a pom, such as {@code failOn}. */
    public String name() {
        return name;
    }

    public Shape shape() {
        return shape;
    }

    /** Returns the placeholder for the value in the command line's help, such as {@code GLOB}. */
    public String valueLabel() {
        return valueLabel;
    }

    public String help() {
        return help;
    }

    public boolean appliesTo(Goal goal) {
        return goals.contains(goal);
    }

    /**
     * Returns whether the setting says which documents there are and what they may link to. Every goal and the editor
     * take such a setting. The others only control one run.
     */
    public boolean describesProject() {
        return goals.equals(EVERY_GOAL);
    }

    /** Returns an exception that tells the user what is wrong with this setting. */
    public CmdlinkException error(String cause) {
        return new CmdlinkException("the setting '" + name + "': " + cause);
    }

    T parse(SettingValue value) {
        return parser.apply(value);
    }
}
