package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;

/** Follows {@code docs/asciidoctor.md}. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AsciidoctorGuideIT {
    private static final String DOCUMENT = "src/docs/asciidoc/index.adoc";

    @TempDir
    static Path folder;

    private static String guide;
    private static Walkthrough reader;

    @BeforeAll
    static void followTheGuide() throws Exception {
        guide = Walkthrough.page("docs/asciidoctor.md");
        reader = new Walkthrough(folder);
        assertThat(reader.follow(guide)).containsExactly(1, 0, 0);
    }

    @Test
    void aClickRunsTheHandlerFromTheDocinfo() throws IOException {
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("target/generated-docs"), "default-src 'self' 'unsafe-inline'", "index.html");
            browser.click(By.cssSelector("a.cmdlink > b.button"));
            assertThat(guide)
                    .contains("The page shows \""
                            + browser.text("#content")
                                    .lines()
                                    .reduce((first, last) -> last)
                                    .orElseThrow() + "\"");
        }
    }

    @Test
    void thePdfHasNoLink() throws IOException {
        assertThat(Files.readString(folder.resolve("target/generated-docs/index.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF")
                .doesNotContain("/URI", "/Subtype /Link");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "auto-refresh"})
    void thePreviewGoesOnAfterABrokenLinkAndAnInvalidCatalog(String goal, @TempDir Path copy) throws Exception {
        Tools.copy(folder, copy);
        Walkthrough writer = new Walkthrough(copy);
        writer.replace(DOCUMENT, "note.open", "note.first");
        int port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        Process preview = writer.shell("exec mvn -B asciidoctor:" + goal
                        + " -Dasciidoctor.refresher.interval=200 -Dasciidoctor.http.port=" + port)
                .redirectErrorStream(true)
                .start();
        try {
            BufferedReader log = preview.inputReader(UTF_8);
            await(log, "unknown command 'note.first'");
            await(log, "Type [exit|quit]");
            writer.replace("cmdlink.yaml", "commands", "comands");
            writer.replace(DOCUMENT, "note.first", "note.open");
            await(log, "unknown key 'comands'");
            await(log, "Converted document");
            writer.replace("cmdlink.yaml", "comands", "commands");
            writer.replace(DOCUMENT, "name=tea", "name=biscuits");
            await(log, "Converted document");
            assertThat(copy.resolve("target/generated-docs/index.html"))
                    .content()
                    .contains("#cmd:note.open?name=biscuits");
        } finally {
            preview.destroyForcibly().waitFor();
        }
    }

    private static void await(BufferedReader log, String text) {
        assertThat(log.lines().anyMatch(line -> line.contains(text))).as(text).isTrue();
    }
}
