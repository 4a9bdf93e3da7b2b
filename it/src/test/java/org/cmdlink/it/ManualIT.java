package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the manual's walkthroughs by their own text. A code block is a file if the paragraph before it ends with that
 * file's name and a colon. A {@code console} block is a command and its output, in which {@code ...} stands for any lines.
 */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?:`([\\w/.-]+)`:\\n\\n)?```(\\w+)\\n((?s).*?)```");

    @TempDir
    Path folder;

    @Test
    void theTutorialGivesTheOutputThatItShowsAndAPageThatWorks() throws Exception {
        String tutorial = Files.readString(Tools.ROOT.resolve("docs/tutorial.md"));

        assertThat(follow(tutorial)).containsExactly(1, 0, 0, 0, 1);

        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("target/site"), "default-src 'self' 'unsafe-inline'", "guide.html");
            browser.click("open the sample");
            assertThat(tutorial).contains("The page shows \"" + browser.text("output") + "\".");
        }
    }

    @Test
    void theExampleOfAnApplicationGivesTheOutputThatItShows() throws Exception {
        assertThat(follow(Files.readString(Tools.ROOT.resolve("docs/applications.md"))))
                .containsExactly(1);
    }

    @Test
    void theReadmesLinksCallItsCatalogAndFailAsItShows() throws Exception {
        String readme = Files.readString(Tools.ROOT.resolve("README.md"));
        Files.writeString(folder.resolve("guide.md"), linkIn(readme, "Markdown"));

        assertThat(follow(readme)).containsExactly(1);

        Files.writeString(folder.resolve("a.txt"), "");
        Files.writeString(folder.resolve("guide.adoc"), linkIn(readme, "AsciiDoc"));
        Files.writeString(folder.resolve("guide.rst"), linkIn(readme, "reStructuredText"));
        assertThat(run("cmdlink verify").output()).isEqualTo("Checked 3 command links in 3 files: no problems.\n");
    }

    /** Writes the page's files and runs its commands, in order. Returns the exit status of each command. */
    private List<Integer> follow(String page) throws IOException, InterruptedException {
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
                Files.createDirectories(folder.resolve(block.group(1)).getParent());
                Files.writeString(folder.resolve(block.group(1)), block.group(3));
            }
        }
        return statuses;
    }

    private Tools.Exit run(String command) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
        shell.environment().merge("PATH", Tools.CMDLINK.getParent().toString(), (path, bin) -> bin + ":" + path);
        // That repository has the plugin of this build.
        shell.environment()
                .merge(
                        "MAVEN_OPTS",
                        "-Dmaven.repo.local=" + Tools.ROOT.resolve("it/target/repository"),
                        (old, added) -> old + " " + added);
        return Tools.run(shell);
    }

    private static String linkIn(String readme, String markup) {
        return readme.replaceFirst("(?s).*?\\| " + markup + " \\| `+ ?(.*?) ?`+ \\|.*", "$1");
    }
}
