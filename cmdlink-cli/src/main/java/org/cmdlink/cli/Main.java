package org.cmdlink.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.Result;
import org.cmdlink.internal.lsp.CmdlinkLanguageServer;
import org.cmdlink.internal.project.Goal;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.goal.BaselineGoal;
import org.cmdlink.internal.run.goal.CatalogGoal;
import org.cmdlink.internal.run.goal.FixGoal;
import org.cmdlink.internal.run.goal.RewriteGoal;
import org.cmdlink.internal.run.goal.VerifyGoal;
import org.cmdlink.internal.run.plugin.PluginServer;

/** The entry point of the {@code cmdlink} command-line tool. */
public final class Main {
    private static final int EXIT_OK = 0;
    private static final int EXIT_PROBLEMS = 1;
    private static final int EXIT_CANNOT_RUN = 2;

    private Main() {}

    /**
     * Runs cmdlink on the project in the current folder. Exits with 0 if the run passes, 1 if problems fail it, and 2
     * if it can't run, for example because an argument or the catalog is invalid.
     */
    public static void main(String[] arguments) {
        // The launcher script sets this property, because Java 17 can't test whether standard output alone is a
        // terminal.
        boolean interactive = Boolean.getBoolean("cmdlink.terminal");

        Terminal terminal =
                Terminal.of(writer(FileDescriptor.out), writer(FileDescriptor.err), interactive, System.getenv());
        String windowsLine = System.getenv(WindowsCommandLine.VARIABLE);
        System.exit(run(
                Path.of(""),
                windowsLine == null ? List.of(arguments) : WindowsCommandLine.split(windowsLine),
                terminal));
    }

    static int run(Path folder, List<String> arguments, Terminal terminal) {
        try {
            return run(folder, CommandLineParser.parse(arguments), terminal);
        } catch (CmdlinkException e) {
            terminal.err().println("cmdlink: " + e.getMessage());
            return EXIT_CANNOT_RUN;
        } catch (OutOfMemoryError e) {
            terminal.err()
                    .println("cmdlink: out of memory; give Java a larger heap, for example with CMDLINK_OPTS=-Xmx2g");
            return EXIT_CANNOT_RUN;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int run(Path folder, CommandLineOptions options, Terminal terminal) {
        Subcommand command = options.command();
        if (options.isOn(Flag.VERSION)) {
            terminal.out()
                    .println("cmdlink "
                            + ResourceBundle.getBundle("org.cmdlink.cli.build").getString("version"));
            return EXIT_OK;
        } else if (options.isOn(Flag.HELP)) {
            terminal.out().print(HelpText.of(command));
            return EXIT_OK;
        } else if (command.goal() != null) {
            return runGoal(command.goal(), folder, options, terminal);
        } else if (command.equals(Subcommand.EXPORT)) {
            options.export(folder.toAbsolutePath()).run(new TerminalConsole(terminal, options));
            return EXIT_OK;
        } else if (command.equals(Subcommand.LANGUAGE_SERVER)) {
            return runLanguageServer();
        } else if (command.equals(Subcommand.PLUGIN_SERVER)) {
            return runPluginServer();
        }
        terminal.err().print(HelpText.of(command));
        return EXIT_CANNOT_RUN;
    }

    private static int runLanguageServer() {
        // Standard output carries the protocol, so any other output must go to standard error.
        System.setOut(System.err);
        return CmdlinkLanguageServer.serve(System.in, new FileOutputStream(FileDescriptor.out));
    }

    private static int runPluginServer() {
        try {
            PluginServer.serve(System.in, new FileOutputStream(FileDescriptor.out));
            return EXIT_OK;
        } catch (IOException e) {
            // The generator has ended, so there is nobody left to tell.
            return EXIT_CANNOT_RUN;
        }
    }

    private static int runGoal(Goal goal, Path folder, CommandLineOptions options, Terminal terminal) {
        Project project = Project.open(folder, options.settings(folder.toAbsolutePath()));
        Console console = new TerminalConsole(terminal, options);
        return switch (goal) {
            case VERIFY -> finish(new VerifyGoal(project, console).run(), options, terminal);
            case REWRITE -> finish(new RewriteGoal(project, console).run(), options, terminal);
            case FIX -> finish(new FixGoal(project, console).run(), options, terminal);
            case BASELINE -> finish(new BaselineGoal(project, console).run(), options, terminal);
            case CATALOG -> {
                new CatalogGoal(project, console).run();
                yield EXIT_OK;
            }
        };
    }

    /** Prints the report that {@code --format} asks for, and returns the exit status. */
    private static int finish(Result result, CommandLineOptions options, Terminal terminal) {
        if (!options.format().equals(CommandLineOptions.TEXT)) {
            try {
                result.write(options.format(), terminal.out());
            } catch (IOException e) {
                throw new CmdlinkException(String.valueOf(e.getMessage()));
            }
        }
        return result.failed() ? EXIT_PROBLEMS : EXIT_OK;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
