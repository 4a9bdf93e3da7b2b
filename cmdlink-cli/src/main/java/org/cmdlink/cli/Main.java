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
import java.util.Set;
import org.cmdlink.Cmdlink;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Result;
import org.cmdlink.internal.lsp.Server;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command {@code cmdlink}. */
public final class Main {
    private static final int SOUND = 0;
    private static final int PROBLEMS = 1;
    private static final int BAD_CALL = 2;

    private Main() {}

    /** Runs in the current folder, and exits with 0 when sound, 1 on problems, and 2 on a bad call or catalog. */
    public static void main(String[] arguments) {
        // The start script can tell whether standard output alone is a terminal, which Java 17 can't.
        boolean interactive = Boolean.getBoolean("cmdlink.terminal");
        Terminal terminal =
                Terminal.of(writer(FileDescriptor.out), writer(FileDescriptor.err), interactive, System.getenv());
        System.exit(run(Path.of(""), List.of(arguments), terminal));
    }

    static int run(Path folder, List<String> arguments, Terminal terminal) {
        try {
            return execute(folder, arguments, terminal);
        } catch (ParameterException e) {
            terminal.err().println("cmdlink: " + e.getMessage());
            Set<String> goals = e.getCommandLine().getSubcommands().keySet();
            if (!UnmatchedArgumentException.printSuggestions(e, terminal.err()) && !goals.isEmpty()) {
                terminal.err().println("The commands are: " + String.join(", ", goals) + ".");
            }
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_CALL;
        } catch (CmdlinkException | IOException e) {
            terminal.err().println("cmdlink: " + e.getMessage());
            return BAD_CALL;
        } catch (OutOfMemoryError e) {
            terminal.err().println("cmdlink: out of memory; give Java more, as with CMDLINK_OPTS=-Xmx2g");
            return BAD_CALL;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int execute(Path folder, List<String> arguments, Terminal terminal) throws IOException {
        CommandLine line = new CommandLine(Flags.command())
                .setOut(terminal.out())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        ParseResult parsed =
                line.parseArgs(arguments.stream().map(Flags::respell).toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(parsed)) {
            return SOUND;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(terminal.err());
            return BAD_CALL;
        }
        Flags flags = new Flags(parsed.subcommand());
        if (flags.goal().equals("lsp")) {
            // Nothing but the protocol may go to standard output.
            System.setOut(System.err);
            return Server.serve(System.in, new FileOutputStream(FileDescriptor.out));
        }
        String format = flags.format();
        Cmdlink cmdlink = Cmdlink.of(flags.settings(folder), new TerminalConsole(terminal, flags));
        if (flags.goal().equals("catalog")) {
            cmdlink.catalog();
            return SOUND;
        }
        Result result = switch (flags.goal()) {
            case "rewrite" -> cmdlink.rewrite();
            case "fix" -> cmdlink.fix();
            case "baseline" -> cmdlink.baseline();
            default -> cmdlink.verify();
        };
        if (!format.equals(Flags.TEXT)) {
            result.write(format, terminal.out());
        }
        return result.failed() ? PROBLEMS : SOUND;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
