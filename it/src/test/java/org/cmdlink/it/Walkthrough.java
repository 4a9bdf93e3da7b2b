package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Follows a page of the manual by its own text. A code block is a file if the paragraph before it ends with that file's
 * name and a colon. A {@code console} block is a command and its output, in which {@code ...} stands for any lines.
 */
record Walkthrough(Path folder) {
    private static final Pattern BLOCK = Pattern.compile("(?:`([\\w/.-]+)`:\\n\\n)?```(\\w+)\\n((?s).*?)```");

    static String page(String name) throws IOException {
        return Files.readString(Tools.ROOT.resolve(name));
    }

    /** Returns the first code block that has some text. */
    static String blockWith(String text, String page) {
        return BLOCK.matcher(page)
                .results()
                .map(block -> block.group(3))
                .filter(code -> code.contains(text))
                .findFirst()
                .orElseThrow();
    }

    /** Writes the page's files and runs its commands, in order. Returns the exit status of each command. */
    List<Integer> follow(String page) throws IOException, InterruptedException {
        List<Integer> statuses = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (block.group(2).equals("console")) {
                String[] commandAndOutput = block.group(3).split("\n", 2);
                Tools.Exit exit = run(commandAndOutput[0].substring("$ ".length()));
                assertThat(exit.output())
                        .matches(commandAndOutput[1]
                                .lines()
                                .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                                .collect(Collectors.joining()));
                statuses.add(exit.status());
            } else if (block.group(1) != null) {
                Tools.write(folder, Map.of(block.group(1), block.group(3)));
            }
        }
        return statuses;
    }

    /** Replaces the first occurrence of a text in a file. */
    void replace(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        Files.writeString(
                folder.resolve(file), text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }

    /** Runs a line in a shell, and returns its output without colours. */
    Tools.Exit run(String command) throws IOException, InterruptedException {
        Tools.Exit exit = Tools.run(shell(command));
        return new Tools.Exit(exit.status(), exit.output().replaceAll("\\e\\[[\\d;]*m", ""));
    }

    ProcessBuilder shell(String command) {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
        shell.environment().merge("PATH", Tools.CMDLINK.getParent().toString(), (path, bin) -> bin + ":" + path);
        shell.environment()
                .merge("MAVEN_OPTS", "-Dmaven.repo.local=" + Maven.REPOSITORY, (old, added) -> old + " " + added);
        return shell;
    }
}
