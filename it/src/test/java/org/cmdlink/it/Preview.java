package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.support.ui.FluentWait;

/** A generator's live preview on a free port of the loopback interface. */
final class Preview implements AutoCloseable {
    final String url;
    private final Process process;
    private final Path log;

    /** Starts a command in which {@code PORT} stands for the port. */
    Preview(SiteProject project, String generator, String... arguments) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        url = "http://127.0.0.1:" + port + "/";
        log = project.folder.resolveSibling("preview.log");
        process = new ProcessBuilder(Stream.concat(project.command(generator).stream(), Stream.of(arguments))
                        .map(word -> word.toString().replace("PORT", String.valueOf(port)))
                        .toList())
                .directory(project.folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Returns all that the generator has printed. */
    String output() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the generator has printed a text. */
    void awaitOutput(String text) {
        awaitOutput(text, 0);
    }

    /** Waits for a text after a number of characters of the output. */
    void awaitOutput(String text, int from) {
        new FluentWait<>(this)
                .withTimeout(Duration.ofMinutes(2))
                .pollingEvery(Duration.ofMillis(50))
                .withMessage(this::output)
                .until(preview -> !process.isAlive() || output().indexOf(text, from) >= 0);
        assertThat(output().substring(from)).contains(text);
    }

    /** Waits until the open page shows a text. The preview reloads the page by itself. */
    void awaitInPage(Browser browser, String text) {
        new FluentWait<>(browser.driver)
                .withTimeout(Duration.ofMinutes(1))
                .ignoring(WebDriverException.class)
                .withMessage(this::output)
                .until(driver -> String.valueOf(driver.executeScript("return document.body.innerHTML"))
                        .contains(text));
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroy();
        process.onExit().join();
        // cmdlink must end with the generator.
        descendants.forEach(
                child -> child.onExit().orTimeout(1, TimeUnit.MINUTES).join());
    }
}
