package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Follows {@code docs/java.md}, and runs its recipes and the example application. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JavaGuideIT {
    private static final String JAVA =
            "java -Djava.awt.headless=true -cp 'target/classes:" + Tools.CMDLINK.resolveSibling("../lib") + "/*:"
                    + Maven.REPOSITORY.resolve("info/picocli/picocli/4.7.7/picocli-4.7.7.jar") + "' ";

    @TempDir
    static Path folder;

    private static Walkthrough reader;

    @BeforeAll
    static void followTheGuideAndAddItsRecipes() throws Exception {
        String guide = Walkthrough.page("docs/java.md");
        reader = new Walkthrough(folder);
        assertThat(reader.follow(guide)).containsExactly(0, 0);

        reader.replace(
                "pom.xml", "<dependencies>", "<dependencies>" + Walkthrough.blockWith("<groupId>info.picocli", guide));
        reader.replace("pom.xml", "<executions>", Walkthrough.blockWith("<providers>", guide) + "<executions>");
        reader.run("mvn -B process-classes").assertSuccess();
    }

    @Test
    void theProvidersDeclareNestedCommandsAliasesOptionsAndConstants() throws Exception {
        Files.writeString(folder.resolve("recipes.adoc"), """
                cmd:tag.add[Tag it,note=tea,color=RED,pin=true] cmd:label.new[,tea] cmd:tool:brush[]
                cmd:tag.add[,tea,color=GREEN]
                cmd:tag.add[,pin=true]
                cmd:add[]
                cmd:tool:roller[]
                """);
        assertThat(reader.run("cmdlink verify recipes.adoc").output())
                .containsSubsequence(
                        ":2:1: error: 'color' must be one of RED, BLUE",
                        ":3:1: error: 'tag.add' needs a value for 'note'",
                        ":4:1: error: unknown command",
                        ":5:1: error: unknown command")
                .endsWith("Checked 7 command links in 1 file: 4 errors.\n");
    }

    @Test
    void theRecipesRouteTheirLinks() throws Exception {
        Files.writeString(folder.resolve("Click.java"), """
                class Click {
                    public static void main(String[] none) throws Exception {
                        System.out.println(notes.Tool.of("cmd:tool:brush"));
                        new notes.CliCommands().run("#cmd:label.new?note=--pin&color=RED&pin=false");
                        new notes.CliCommands().run("#cmd:tag.add?@pom.xml&pin=true");
                        var help = notes.Help.of(org.cmdlink.runtime.CommandLinks.of(new notes.Notes()));
                        help.fireHyperlinkUpdate(new javax.swing.event.HyperlinkEvent(
                                help, javax.swing.event.HyperlinkEvent.EventType.ACTIVATED, null, "#cmd:note.open?milk"));
                        System.exit(0);
                    }
                }""");
        assertThat(reader.run(JAVA + "Click.java").output())
                .isEqualTo("BRUSH\nTagging --pin RED\nTagging @pom.xml null, pinned\nOpening milk at line 1\n");
    }

    @Test
    void aClickInABrowserRunsTheMethodOnTheServer() throws Exception {
        Process server = reader.shell("exec " + JAVA + "notes.Server 0")
                .redirectErrorStream(true)
                .start();
        try (Browser browser = new Browser()) {
            BufferedReader printed = server.inputReader(UTF_8);
            browser.driver.get(printed.readLine());
            browser.click("Open the note on tea");
            assertThat(printed.readLine()).isEqualTo("Opening tea at line 3");

            assertThat(
                            browser.driver.executeAsyncScript(
                                    "fetch('/run', {method: 'POST', body: 'cmd:note.open?x'}).then((answer) => arguments[0](answer.status))"))
                    .isEqualTo(403L);
            browser.driver.executeScript("cmdlink.run('note.open', {line: 1}).catch(() => {})");
            assertThat(browser.until(() -> browser.text("body").contains("needs a value for 'name'")))
                    .isTrue();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void theExampleApplicationPassesItsClickTestAndFailsOnceAHandlerIsDeleted(@TempDir Path copy) throws Exception {
        assertThat(InvokerBuild.named("java-app").log())
                .contains("Checked 5 command links", "Tests run: 1, Failures: 0");

        Tools.copy(Tools.ROOT.resolve("it/java-app"), copy);
        Path board = copy.resolve("src/main/java/notes/Board.java");
        Files.writeString(
                board, Files.readString(board).replaceFirst("@LinkCommand\\(value = \"board.clear\"[^}]*}", ""));
        Tools.Exit build = Maven.INSTALLED.run(copy, "package");
        assertThat(build.status()).isOne();
        assertThat(build.output()).contains("index.adoc:8:3: error: unknown command 'board.clear'");
    }
}
