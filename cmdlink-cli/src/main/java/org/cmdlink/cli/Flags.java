package org.cmdlink.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Settings;
import org.cmdlink.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command's flags, and the settings that one call gives. picocli's annotations would slow each start down. */
record Flags(ParseResult call) {
    static final String TEXT = "text";

    private static final List<String> FORMATS = List.of(TEXT, "json", "sarif", "junit", "github");
    private static final Set<String> OF_THE_PROJECT = Set.of(
            "--sources",
            "--includes",
            "--excludes",
            "--site",
            "--catalog",
            "--imports",
            "--attributes",
            "--encoding",
            "--baseline",
            "--target");

    static CommandSpec command() {
        CommandSpec root = withHelp("cmdlink", "Checks and rewrites the links in documents that run commands.");
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND [PATH...]")
                .footer("%nExit status: 0 when sound, 1 on problems, 2 on a bad call or catalog.");
        root.addSubcommand("verify", checking(goal("verify", "Checks every command link.")));
        root.addSubcommand(
                "rewrite",
                checking(goal("rewrite", "Checks, then copies the documents with their links written for a target."))
                        .addOption(text(
                                "output-directory", "FOLDER", "Where the copies go. Default: target/cmdlink/docs."))
                        .addOption(flag("markdown-to-html", "Turn Markdown into whole pages.")));
        root.addSubcommand(
                "fix",
                goal("fix", "Repairs links in place, where the repair is certain.")
                        .addOption(flag("dry-run", "Show a diff, and change nothing.")));
        root.addSubcommand("baseline", goal("baseline", "Records today's problems, so that only new ones fail."));
        root.addSubcommand("catalog", goal("catalog", "Writes catalog.html, the reference of all commands."));
        root.addSubcommand(
                "lsp",
                withHelp("lsp", "Serves an editor over standard input and output.")
                        .addOption(flag("stdio", "").toBuilder().hidden(true).build()));
        return root;
    }

    String goal() {
        return call.commandSpec().name();
    }

    String format() {
        String format = requireNonNullElse(one("format"), TEXT);
        if (!FORMATS.contains(format)) {
            throw new ParameterException(
                    call.commandSpec().commandLine(),
                    "--format can't be '" + format + "'; the choices are " + String.join(", ", FORMATS));
        }
        return format;
    }

    boolean isVerbose() {
        return call.matchedOptionValue("--verbose", false);
    }

    Settings settings(Path folder) {
        List<String> reports = all("reports");
        String reportDirectory = one("report-directory");
        return Settings.forProject(folder)
                .workspace(Workspace.around(folder))
                .sources(
                        Stream.concat(paths().stream(), all("sources").stream()).toList())
                .includes(all("includes"))
                .excludes(all("excludes"))
                .site(all("site"))
                .catalog(one("catalog"))
                .imports(all("imports"))
                .target(one("target"))
                .baseline(one("baseline"))
                .attributes(all("attributes").stream()
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(
                                pair -> pair[0], pair -> pair.length == 1 ? "" : pair[1], (first, last) -> last)))
                .encoding(one("encoding"))
                .failOn(one("fail-on"))
                .reports(reports)
                .reportDirectory(reportDirectory == null && !reports.isEmpty() ? "target/cmdlink" : reportDirectory)
                .outputDirectory(one("output-directory"))
                .markdownToHtml(call.matchedOptionValue("--markdown-to-html", false))
                .dryRun(call.matchedOptionValue("--dry-run", false));
    }

    /** The paths and flags that say what the project is, as a shell takes them, each after a space. */
    String forOtherGoals() {
        Stream<String> options = call.matchedOptions().stream()
                .distinct()
                .filter(option -> OF_THE_PROJECT.contains(option.names()[0]))
                .flatMap(
                        option -> option.originalStringValues().stream().map(value -> option.names()[0] + "=" + value));
        return Stream.concat(options, paths().stream())
                .map(word -> " " + (word.matches("[\\w./:=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'"))
                .collect(Collectors.joining());
    }

    private List<String> paths() {
        return List.of(call.matchedPositionalValue(0, new String[0]));
    }

    /** Commas separate the values of a list, except inside a glob's braces. */
    private List<String> all(String name) {
        return Stream.of(call.matchedOptionValue("--" + name, new String[0]))
                .flatMap(value -> Stream.of(value.split(",(?![^{]*})", -1)))
                .toList();
    }

    private @Nullable String one(String name) {
        OptionSpec option = call.matchedOption("--" + name);
        return option == null ? null : option.getValue();
    }

    private static CommandSpec goal(String name, String description) {
        CommandSpec goal = withHelp(name, description)
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("PATH")
                        .arity("0..*")
                        .type(String[].class)
                        .description("Files and folders to read. Default: the current folder.")
                        .build())
                .addOption(list("sources", "PATH", "").toBuilder().hidden(true).build())
                .addOption(list("includes", "GLOB", "Read only these files."))
                .addOption(list("excludes", "GLOB", "Leave these files out."))
                .addOption(
                        list("site", "GENERATOR[:FILE]", "Or none. Default: each site whose configuration is found."))
                .addOption(text("catalog", "FILE", "Default: cmdlink.yaml, here or above."))
                .addOption(list(
                        "imports",
                        "IMPORT",
                        "Further declarations: files, folders, jars, or one such as builtin:vscode."))
                .addOption(list("attributes", "NAME=VALUE", "AsciiDoc attributes."))
                .addOption(text("encoding", "NAME", "Of files that declare none. Default: UTF-8, else Windows-1252."))
                .addOption(text(
                        "target", "NAME", "html (default), js, vscode, didact, eclipse-help, eclipse-intro or orion."))
                .addOption(text("baseline", "FILE", "Known problems. Default: cmdlink-baseline.txt, if it exists."));
        if (name.equals("catalog")) {
            return goal.addOption(text("report-directory", "FOLDER", "Where the page goes. Default: target/cmdlink."));
        }
        return goal.addOption(text("fail-on", "LEVEL", "error (default), warning or never."))
                .addOption(flag("verbose", "Show every warning in full."))
                .addOption(
                        text("format", "FORMAT", "Of standard output: text (default), json, sarif, junit or github."));
    }

    private static CommandSpec checking(CommandSpec goal) {
        return goal.addOption(
                        list("reports", "REPORT", "Files to write besides json: sarif, junit, html, github, text."))
                .addOption(text("report-directory", "FOLDER", "Where they go. Default: target/cmdlink."));
    }

    private static CommandSpec withHelp(String name, String description) {
        CommandSpec command = CommandSpec.create()
                .name(name)
                .version("cmdlink "
                        + requireNonNullElse(Flags.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        command.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(30);
        return command;
    }

    private static OptionSpec text(String name, String label, String description) {
        return OptionSpec.builder("--" + name)
                .paramLabel(label)
                .type(String.class)
                .description(description)
                .build();
    }

    private static OptionSpec list(String name, String label, String description) {
        return OptionSpec.builder("--" + name)
                .paramLabel(label)
                .type(String[].class)
                .description(description)
                .build();
    }

    private static OptionSpec flag(String name, String description) {
        return OptionSpec.builder("--" + name)
                .type(boolean.class)
                .description(description)
                .build();
    }

    /** Lets a flag also be spelt as its Maven setting is, such as {@code --failOn}. */
    static String respell(String argument) {
        Matcher flag = Pattern.compile("--[a-z]++(?:[A-Z][a-z]++)++").matcher(argument);
        return flag.lookingAt()
                ? flag.group().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + argument.substring(flag.end())
                : argument;
    }
}
