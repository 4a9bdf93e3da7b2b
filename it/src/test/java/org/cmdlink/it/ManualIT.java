package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's walkthroughs by their own text. */
class ManualIT {

    @TempDir
    Path folder;

    @Test
    void theTutorialGivesTheOutputThatItShowsAndAPageThatWorks() throws Exception {
        String tutorial = Files.readString(Tools.ROOT.resolve("docs/tutorial.md"));

        assertThat(new Walkthrough(folder).follow(tutorial)).containsExactly(1, 0, 0, 0, 1);

        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("target/site"), "default-src 'self' 'unsafe-inline'", "guide.html");
            browser.click("open the sample");
            assertThat(tutorial).contains("The page shows \"" + browser.text("output") + "\".");
        }
    }

    @Test
    void theExampleOfAnApplicationGivesTheOutputThatItShows() throws Exception {
        assertThat(new Walkthrough(folder).follow(Walkthrough.page("docs/applications.md")))
                .containsExactly(1);
    }

    @Test
    void theReadmesLinksCallItsMethodAndFailAsItShows() throws Exception {
        String readme = Walkthrough.page("README.md");
        String guide = Walkthrough.page("docs/java.md");
        Tools.write(
                folder,
                Map.of(
                        "pom.xml", Walkthrough.blockWith("<project", guide),
                        "cmdlink.yaml", Walkthrough.blockWith("imports:", guide),
                        "src/main/java/Notes.java",
                                "import java.util.*; import org.cmdlink.runtime.*; class Notes {"
                                        + Walkthrough.blockWith("@LinkCommand", readme)
                                                .replace("\u2026", "") + "}",
                        "guide.adoc", linkIn(readme, "AsciiDoc").replace("note.open", "note.opne")));
        Walkthrough reader = new Walkthrough(folder);
        assertThat(reader.follow(readme)).containsExactly(1);

        Tools.write(
                folder,
                Map.of(
                        "guide.md",
                        linkIn(readme, "Markdown"),
                        "guide.adoc",
                        linkIn(readme, "AsciiDoc"),
                        "guide.rst",
                        linkIn(readme, "reStructuredText")));
        assertThat(reader.run("cmdlink verify").output())
                .isEqualTo("Checked 3 command links in 3 files: no problems.\n");
    }

    private static String linkIn(String readme, String markup) {
        return readme.replaceFirst("(?s).*?\\| " + markup + " \\| `+ ?(.*?) ?`+ \\|.*", "$1");
    }
}
