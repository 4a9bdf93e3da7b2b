package org.cmdlink.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cmdlink.internal.project.Setting;

/** Writes what {@code --help} prints. */
final class HelpText {
    private static final int WIDTH = 100;
    private static final String FOOTER = """

            Exit status: 0 if the run passes, 1 if problems fail it, and 2 if an argument or the catalog
            is invalid.
            """;

    private HelpText() {}

    static String of(Subcommand command) {
        boolean isTop = command.name().isEmpty();
        Map<String, String> rows = new LinkedHashMap<>();
        String operands = "";
        if (isTop) {
            operands = " COMMAND [OPTIONS] [PATH...]";
            Subcommand.listed().forEach(listed -> rows.put(listed.name(), listed.help()));
        } else if (command.goal() != null) {
            operands = " [OPTIONS] [PATH...]";
            rows.put(Setting.SOURCES.valueLabel(), Setting.SOURCES.help());
        } else if (command.equals(Subcommand.EXPORT)) {
            operands = " [OPTIONS] FOLDER...";
            rows.put("FOLDER", "A folder of compiled classes, which is searched for methods with @LinkCommand.");
        }
        for (Flag flag : command.flags()) {
            if (!flag.help().isEmpty() && !Setting.SOURCES.equals(flag.setting())) {
                String names = flag.shortName().map(name -> name + ", ").orElse("") + flag.name();
                rows.put((names + " " + flag.valueLabel()).strip(), flag.help());
            }
        }
        return "Usage: " + command.call() + operands + "\n" + command.help() + "\n\n" + table(rows)
                + (isTop ? "\nFor a command's options, run for example: cmdlink verify --help\n" + FOOTER : "");
    }

    private static String table(Map<String, String> rows) {
        int indent = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 3;
        StringBuilder table = new StringBuilder();
        rows.forEach((term, description) -> {
            StringBuilder line = new StringBuilder(("  " + term + " ".repeat(indent)).substring(0, indent));
            for (String word : description.split(" ", -1)) {
                if (line.length() + 1 + word.length() > WIDTH) {
                    table.append(line).append('\n');
                    line = new StringBuilder(" ".repeat(indent));
                }
                line.append(' ').append(word);
            }
            table.append(line).append('\n');
        });
        return table.toString();
    }
}
