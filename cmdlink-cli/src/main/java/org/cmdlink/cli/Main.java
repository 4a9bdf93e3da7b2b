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
import org.cmdlink.Cmdlink;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Result;
import org.cmdlink.internal.lsp.CmdlinkLanguageServer;

/** The command {@code cmdlink}. */
public final class Main {
    static final int SOUND = 0;
    private static final int PROBLEMS = 1;
    static final int BAD_CALL = 2;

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
            return CommandLineParser.parse(arguments, terminal, flags -> execute(folder, flags, terminal));
        } catch (CmdlinkException e) {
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

    private static int execute(Path folder, CommandLineOptions flags, Terminal terminal) {
        if (flags.goal().equals("lsp")) {
            // Nothing but the protocol may go to standard output.
            System.setOut(System.err);
            return CmdlinkLanguageServer.serve(System.in, new FileOutputStream(FileDescriptor.out));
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
        if (!format.equals(CommandLineOptions.TEXT)) {
            try {
                result.write(format, terminal.out());
            } catch (IOException e) {
                throw new CmdlinkException(String.valueOf(e.getMessage()));
            }
        }
        return result.failed() ? PROBLEMS : SOUND;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
