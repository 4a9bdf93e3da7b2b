package org.cmdlink.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Parses a command line. It uses no library, because loading picocli took more than a tenth of a typical run.
 *
 * <p>A flag's value follows after a space or {@code =}. A flag may also be spelt like its Maven setting, as in
 * {@code --failOn=never}. Every word after {@code --} is a path.
 */
final class CommandLineParser {
    private static final List<String> FORMATS = List.of(CommandLineOptions.TEXT, "json", "sarif", "junit", "github");

    private final Deque<String> words;
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final List<String> paths = new ArrayList<>();
    private Subcommand command = Subcommand.NONE;

    private CommandLineParser(List<String> arguments) {
        words = new ArrayDeque<>(arguments);
    }

    /**
     * Parses the arguments of the program.
     *
     * @throws CmdlinkException if they are invalid
     */
    static CommandLineOptions parse(List<String> arguments) {
        return new CommandLineParser(arguments).parse();
    }

    private CommandLineOptions parse() {
        boolean flagsEnded = false;
        for (String word; (word = words.poll()) != null; ) {
            if (flagsEnded || !word.startsWith("-") || word.equals("-")) {
                readOperand(word);
            } else if (word.equals("--")) {
                flagsEnded = true;
            } else {
                readFlag(word);
            }
        }
        CommandLineOptions options = new CommandLineOptions(command, values, paths);
        if (!FORMATS.contains(options.format())) {
            throw error("--format can't be " + Phrases.quote(options.format()) + "; the choices are "
                    + String.join(", ", FORMATS));
        }
        return options;
    }

    private void readOperand(String word) {
        if (command.goal() != null || command.equals(Subcommand.EXPORT)) {
            paths.add(word);
        } else if (command.name().isEmpty()) {
            command = Subcommand.ALL.stream()
                    .filter(known -> known.name().equals(word))
                    .findFirst()
                    .orElseThrow(() -> unknownCommand(word));
        } else {
            throw error(command.call() + " takes no path, but was given " + Phrases.quote(word));
        }
    }

    private void readFlag(String word) {
        Flag flag = flagIn(word).orElseThrow(() -> unknownFlag(nameIn(word)));
        String value;
        if (word.contains("=")) {
            value = word.substring(word.indexOf('=') + 1);
        } else if (!flag.takesValue()) {
            value = "true";
        } else if (words.isEmpty() || flagIn(words.element()).isPresent()) {
            throw error(flag.name() + " needs a value, as in '" + flag.name() + " " + flag.valueLabel() + "'");
        } else {
            value = words.remove();
        }
        if (!flag.takesValue() && !List.of("true", "false", "").contains(value.toLowerCase(Locale.ROOT))) {
            throw error(flag.name() + " can be true or false, but not " + Phrases.quote(value));
        }
        if (flag.takesValue() && !flag.isRepeatable() && values.containsKey(flag.name())) {
            throw error(flag.name() + " is given twice");
        }
        values.computeIfAbsent(flag.name(), unused -> new ArrayList<>()).add(value);
    }

    /** Returns the flag that a word such as {@code --failOn=never} names, or empty if the subcommand has no such flag. */
    private Optional<Flag> flagIn(String word) {
        String name = nameIn(word);
        String kebabName = Flag.toKebabCase(name);
        return command.flags().stream()
                .filter(flag ->
                        flag.name().equals(kebabName) || flag.shortName().equals(Optional.of(name)))
                .findFirst();
    }

    private static String nameIn(String word) {
        return word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
    }

    private CmdlinkException unknownCommand(String word) {
        List<String> names = Subcommand.listed().stream().map(Subcommand::name).toList();
        return error("unknown command " + Phrases.quote(word) + SpellingSuggester.hint(word, names));
    }

    private CmdlinkException unknownFlag(String name) {
        List<String> owners = Subcommand.listed().stream()
                .filter(other ->
                        other.flags().stream().anyMatch(flag -> flag.name().equals(Flag.toKebabCase(name))))
                .map(Subcommand::name)
                .toList();
        if (!owners.isEmpty()) {
            return error(name + " must follow one of these commands: " + String.join(", ", owners));
        }
        Optional<String> nearest = SpellingSuggester.of(
                        command.flags().stream().map(Flag::name).toList())
                .nearest(name);
        return error("unknown option " + Phrases.quote(name)
                + nearest.map(flag -> "; did you mean '" + flag + "'?").orElse(""));
    }

    private CmdlinkException error(String message) {
        return new CmdlinkException(message + "\nSee '" + command.call() + " --help'.");
    }
}
