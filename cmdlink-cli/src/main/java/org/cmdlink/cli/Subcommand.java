package org.cmdlink.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.project.Goal;
import org.cmdlink.internal.project.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The first word of a command line, such as {@code verify}, and the flags that may follow it.
 *
 * @param help what it does, or an empty string if the help does not list it
 * @param goal the goal that it runs, or null if it runs none
 */
record Subcommand(
        String name,
        String help,
        List<Flag> flags,
        @Nullable Goal goal) {
    /** Stands for the command line before its first word. */
    static final Subcommand NONE = new Subcommand(
            "",
            "Checks and rewrites the links in documents that run commands.",
            List.of(Flag.HELP, Flag.VERSION),
            null);

    static final Subcommand EXPORT = new Subcommand(
            "export",
            "Writes the commands that Java classes declare to META-INF/cmdlink.yaml.",
            List.of(Flag.CLASS_PATH, Flag.PROVIDERS, Flag.EXPORT_DIRECTORY, Flag.HELP, Flag.VERSION),
            null);

    static final Subcommand LANGUAGE_SERVER = new Subcommand(
            "lsp",
            "Runs the language server for an editor, on standard input and output.",
            List.of(Flag.STDIO, Flag.HELP, Flag.VERSION),
            null);

    /** The plugins of site generators start this subcommand. */
    static final Subcommand PLUGIN_SERVER = new Subcommand("plugin-server", "", List.of(), null);

    static final List<Subcommand> ALL = Stream.concat(
                    Stream.of(Goal.values()).map(Subcommand::of), Stream.of(EXPORT, LANGUAGE_SERVER, PLUGIN_SERVER))
            .toList();

    /** Returns the subcommands that users are told about. */
    static List<Subcommand> listed() {
        return ALL.stream().filter(command -> !command.help.isEmpty()).toList();
    }

    /** Returns the words that start this subcommand, such as {@code cmdlink verify}. */
    String call() {
        return ("cmdlink " + name).strip();
    }

    private static Subcommand of(Goal goal) {
        List<Flag> flags = new ArrayList<>();
        for (Setting<?> setting : Setting.ALL) {
            if (setting.appliesTo(goal)) {
                flags.add(Flag.of(setting));
            }
        }
        if (goal != Goal.CATALOG) {
            flags.addAll(List.of(Flag.VERBOSE, Flag.FORMAT));
        }
        flags.addAll(List.of(Flag.HELP, Flag.VERSION));
        return new Subcommand(goal.id(), goal.help(), flags, goal);
    }
}
