package org.cmdlink.it;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, and a server on the loopback interface for the files of a folder. */
final class Browser implements AutoCloseable {
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

    final ChromeDriver driver;
    private final HttpServer server;
    private volatile Path folder;
    private volatile String policy;

    Browser() throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.find("chromium", "chromium-browser", "google-chrome")
                        .toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.find("chromedriver").toFile())
                        .build(),
                options);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    /** Serves a folder under a Content-Security-Policy, and loads one of its pages afresh. */
    void open(Path site, String contentPolicy, String page) {
        folder = site;
        policy = contentPolicy;
        driver.get("about:blank");
        driver.get("http://localhost:" + server.getAddress().getPort() + "/" + page);
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Waits for an element. */
    WebElement find(String selector) {
        return until(() -> all(selector).stream().findFirst().orElse(null));
    }

    /** Returns the text of an element. */
    String text(String selector) {
        return until(() -> find(selector).getText());
    }

    void click(String linkText) {
        click(By.linkText(linkText));
    }

    void click(By element) {
        until(() -> {
            driver.findElement(element).click();
            return true;
        });
    }

    /** Waits for a value that is neither null nor false. It tries again if a script of the page replaces an element meanwhile. */
    <T> T until(Supplier<T> value) {
        return new WebDriverWait(driver, Duration.ofSeconds(90), Duration.ofMillis(20))
                .ignoring(StaleElementReferenceException.class)
                .until(unused -> value.get());
    }

    @Override
    public void close() {
        driver.quit();
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1))
                    .normalize();
            file = Files.isDirectory(file) ? file.resolve("index.html") : file;
            if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            exchange.getResponseHeaders()
                    .add(
                            "Content-Type",
                            TYPES.getOrDefault(file.toString().replaceFirst(".*\\.", ""), "text/plain")
                                    + "; charset=utf-8");
            exchange.getResponseHeaders().add("Content-Security-Policy", policy);
            exchange.sendResponseHeaders(200, 0);
            Files.copy(file, exchange.getResponseBody());
        }
    }
}
