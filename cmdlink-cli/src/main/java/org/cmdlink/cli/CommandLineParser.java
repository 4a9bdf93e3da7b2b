package org.cmdlink.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.project.Goal;
import org.cmdlink.internal.project.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses the command line and prints its help. It uses picocli's programmatic API, because the annotations would slow
 * down every start.
 */
final class CommandLineParser {
    private static final List<String> FORMATS = List.of(CommandLineOptions.TEXT, "json", "sarif", "junit", "github");

    private static final String LANGUAGE_SERVER = "lsp";

    /** The hidden subcommand that the plugins of site generators start. */
    private static final String PLUGIN_SERVER = "plugin-server";

    private CommandLineParser() {}

    /**
     * Parses the arguments and runs the goal or a server. Prints the help or a usage error instead, if the
     * arguments call for that.
     *
     * @return the exit status
     */
    static int parseAndRun(
            List<String> arguments,
            Terminal terminal,
            ToIntFunction<CommandLineOptions> goalRunner,
            IntSupplier languageServer,
            IntSupplier pluginServer) {
        // By default, picocli searches every jar for Groovy, and loads converters for types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(?:sql|time).*");
        CommandLine line = new CommandLine(rootCommand())
                .setOut(terminal.out())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        try {
            ParseResult parsed = line.parseArgs(
                    arguments.stream().map(CommandLineParser::toKebabCase).toArray(String[]::new));
            if (parsed.asCommandLineList().stream().anyMatch(CommandLine::isVersionHelpRequested)) {
                terminal.out()
                        .println("cmdlink "
                                + ResourceBundle.getBundle("org.cmdlink.cli.build")
                                        .getString("version"));
                return Main.EXIT_OK;
            }
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Main.EXIT_OK;
            }
            if (parsed.hasSubcommand()) {
                ParseResult call = parsed.subcommand();
                return switch (call.commandSpec().name()) {
                    case LANGUAGE_SERVER -> languageServer.getAsInt();
                    case PLUGIN_SERVER -> pluginServer.getAsInt();
                    default -> goalRunner.applyAsInt(toOptions(call));
                };
            }
            line.usage(terminal.err());
        } catch (ParameterException e) {
            printUsageError(e, terminal.err());
        }
        return Main.EXIT_CANNOT_RUN;
    }

    private static CommandLineOptions toOptions(ParseResult call) {
        Map<Setting<?>, List<String>> values = new LinkedHashMap<>();
        for (OptionSpec option : call.matchedOptions()) {
            if (option.userObject() instanceof Setting<?> setting) {
                Object value = option.getValue();
                values.put(setting, value instanceof String[] items ? List.of(items) : List.of(String.valueOf(value)));
            }
        }
        String format = call.matchedOptionValue("--format", CommandLineOptions.TEXT);
        if (!FORMATS.contains(format)) {
            throw new ParameterException(
                    call.commandSpec().commandLine(),
                    "--format can't be '" + format + "'; the choices are " + String.join(", ", FORMATS));
        }
        return new CommandLineOptions(
                Goal.valueOf(call.commandSpec().name().toUpperCase(Locale.ROOT)),
                values,
                List.of(call.matchedPositionalValue(0, new String[0])),
                format,
                call.matchedOptionValue("--verbose", false));
    }

    private static void printUsageError(ParameterException error, PrintWriter err) {
        err.println("cmdlink: " + error.getMessage());
        List<String> goals = error.getCommandLine().getSubcommands().keySet().stream()
                .filter(name -> !name.equals(PLUGIN_SERVER))
                .toList();
        if (!UnmatchedArgumentException.printSuggestions(error, err) && !goals.isEmpty()) {
            err.println("The commands are: " + String.join(", ", goals) + ".");
        }
        err.println("See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }

    private static CommandSpec rootCommand() {
        CommandSpec root = commandWithHelp("cmdlink", "Checks and rewrites the links in documents that run commands.");
        root.usageMessage()
                .synopsisSubcommandLabel("COMMAND [PATH...]")
                .footer("%nExit status: 0 when sound, 1 on problems, 2 on a bad call or catalog.");
        for (Goal goal : Goal.values()) {
            root.addSubcommand(goal.id(), subcommand(goal));
        }
        // Some language clients always pass --stdio.
        root.addSubcommand(
                LANGUAGE_SERVER,
                commandWithHelp(LANGUAGE_SERVER, "Serves an editor over standard input and output.")
                        .addOption(OptionSpec.builder("--stdio")
                                .type(boolean.class)
                                .hidden(true)
                                .build()));
        CommandSpec pluginServer = CommandSpec.create();
        pluginServer.usageMessage().hidden(true);
        return root.addSubcommand(PLUGIN_SERVER, pluginServer);
    }

    private static CommandSpec subcommand(Goal goal) {
        CommandSpec command = commandWithHelp(goal.id(), goal.help())
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel(Setting.SOURCES.valueLabel())
                        .arity("0..*")
                        .type(String[].class)
                        .description(Setting.SOURCES.help())
                        .build());
        for (Setting<?> setting : Setting.ALL) {
            if (setting.appliesTo(goal)) {
                command.addOption(option(setting));
            }
        }
        if (goal != Goal.CATALOG) {
            command.addOption(OptionSpec.builder("--verbose")
                    .type(boolean.class)
                    .description("Show every warning in full.")
                    .build());
            command.addOption(OptionSpec.builder("--format")
                    .paramLabel("FORMAT")
                    .type(String.class)
                    .description("Of standard output: text (default), json, sarif, junit or github.")
                    .build());
        }
        return command;
    }

    private static OptionSpec option(Setting<?> setting) {
        Class<?> type = switch (setting.shape()) {
            case FLAG -> boolean.class;
            case TEXT -> String.class;
            case LIST, MAP -> String[].class;
        };
        return OptionSpec.builder(CommandLineOptions.flagOf(setting))
                .userObject(setting)
                .type(type)
                .paramLabel(setting.valueLabel())
                .description(setting.help())
                // The help already lists the sources as positional arguments.
                .hidden(setting.equals(Setting.SOURCES))
                .build();
    }

    private static CommandSpec commandWithHelp(String name, String description) {
        CommandSpec command = CommandSpec.create()
                .name(name)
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

    /**
     * Converts a flag that is spelled like its Maven setting: {@code --failOn=never} becomes {@code --fail-on=never}.
     * Returns any other argument unchanged.
     */
    private static String toKebabCase(String argument) {
        Matcher flag = Pattern.compile("--[a-z]++(?:[A-Z][a-z]++)++").matcher(argument);
        return flag.lookingAt()
                ? flag.group().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + argument.substring(flag.end())
                : argument;
    }
}
