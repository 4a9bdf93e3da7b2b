package org.cmdlink.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The goals and flags that the command takes, and its help. picocli's annotations would slow each start down. */
final class CommandLineParser {
    private static final List<String> FORMATS = List.of(CommandLineOptions.TEXT, "json", "sarif", "junit", "github");

    private CommandLineParser() {}

    /** Passes a call on and gives its exit status, unless it is a bad one or asks for help. */
    static int parse(List<String> arguments, Terminal terminal, ToIntFunction<CommandLineOptions> goal) {
        // picocli would search every jar for Groovy, and load the classes of types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(?:sql|time).*");
        CommandLine line = new CommandLine(command())
                .setOut(terminal.out())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        try {
            ParseResult parsed = line.parseArgs(
                    arguments.stream().map(CommandLineParser::respell).toArray(String[]::new));
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Main.SOUND;
            }
            if (parsed.hasSubcommand()) {
                return goal.applyAsInt(flags(parsed.subcommand()));
            }
            line.usage(terminal.err());
        } catch (ParameterException e) {
            explain(e, terminal.err());
        }
        return Main.BAD_CALL;
    }

    private static CommandLineOptions flags(ParseResult call) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (OptionSpec option : call.matchedOptions()) {
            given.put(
                    option.names()[0].substring("--".length()),
                    option.<Object>getValue() instanceof String[] values
                            ? List.of(values)
                            : List.of(String.valueOf(option.<Object>getValue())));
        }
        CommandLineOptions flags = new CommandLineOptions(
                call.commandSpec().name(), given, List.of(call.matchedPositionalValue(0, new String[0])));
        if (!FORMATS.contains(flags.format())) {
            throw new ParameterException(
                    call.commandSpec().commandLine(),
                    "--format can't be '" + flags.format() + "'; the choices are " + String.join(", ", FORMATS));
        }
        return flags;
    }

    private static void explain(ParameterException mistake, PrintWriter err) {
        err.println("cmdlink: " + mistake.getMessage());
        Set<String> goals = mistake.getCommandLine().getSubcommands().keySet();
        if (!UnmatchedArgumentException.printSuggestions(mistake, err) && !goals.isEmpty()) {
            err.println("The commands are: " + String.join(", ", goals) + ".");
        }
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static CommandSpec command() {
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
                .versionProvider(() -> new String[] {
                    "cmdlink "
                            + ResourceBundle.getBundle("org.cmdlink.cli.build").getString("version")
                })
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
    private static String respell(String argument) {
        Matcher flag = Pattern.compile("--[a-z]++(?:[A-Z][a-z]++)++").matcher(argument);
        return flag.lookingAt()
                ? flag.group().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + argument.substring(flag.end())
                : argument;
    }
}
