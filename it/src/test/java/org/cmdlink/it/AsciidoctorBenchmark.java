package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.it.TimedComparison.Call;

/** Times a Maven build of a real AsciiDoc manual with and without the extension. {@code it/benchmark} runs this. */
final class AsciidoctorBenchmark {
    private static final Path FOLDER = Path.of("it/target/benchmark").toAbsolutePath();
    private static final int LINKS_PER_FILE = 3;

    /** Matches the start of a paragraph of prose. */
    private static final Pattern PARAGRAPH = Pattern.compile("(?m)(?<=\\n\\n)(?=[A-Z][a-z]++ [a-z]++ [a-z]++ )");

    private static final String POM = """
            <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>manual</artifactId><version>1</version>
              <packaging>pom</packaging>
              <build><plugins><plugin>
                <groupId>org.asciidoctor</groupId><artifactId>asciidoctor-maven-plugin</artifactId><version>3.1.1</version>
                <configuration><attributes>
                  <source-highlighter>coderay</source-highlighter><icons>font</icons><toc>left</toc><docinfo>shared</docinfo>
                </attributes></configuration>
                <dependencies>%s</dependencies>
              </plugin></plugins></build>
            </project>""";

    private AsciidoctorBenchmark() {}

    /** Takes the folder of the manual. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        TimedComparison.printHead("A Maven build of a manual");
        for (int links : List.of(LINKS_PER_FILE, 0)) {
            Path folder = FOLDER.resolve("asciidoc-" + links);
            int planted = write(Path.of(arguments[0]), folder, links);
            TimedComparison.run(
                    "With the extension and " + planted + " links",
                    build(folder, "pom.xml"),
                    "without it",
                    build(folder, "plain.xml"));
            try (Stream<Path> pages = Files.list(folder.resolve("target/pom.xml"))) {
                boolean hasLinks = false;
                for (Path page :
                        pages.filter(file -> file.toString().endsWith(".html")).toList()) {
                    hasLinks |= Files.readString(page).contains("class=\"cmdlink\"");
                }
                if (hasLinks != (links > 0)) {
                    throw new IllegalStateException(
                            "the pages in " + folder + " don't have the links that were put in");
                }
            }
        }
    }

    private static Call build(Path folder, String pom) {
        return new Call(
                folder,
                "BUILD SUCCESS",
                "mvn",
                "-B",
                "-f",
                pom,
                "asciidoctor:process-asciidoc",
                "-Dasciidoctor.outputDirectory=target/" + pom);
    }

    /** Copies the manual, spreads links over the paragraphs of each file, and returns their number. */
    private static int write(Path manual, Path folder, int linksPerFile) throws IOException {
        int planted = 0;
        try (Stream<Path> files = Files.walk(manual)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(adoc|html)"))
                    .toList()) {
                StringBuilder text = new StringBuilder(Files.readString(file));
                List<Integer> starts = PARAGRAPH
                        .matcher(text)
                        .results()
                        .map(MatchResult::start)
                        .toList();
                for (int link = starts.isEmpty() || !file.toString().endsWith(".adoc") ? -1 : linksPerFile - 1;
                        link >= 0;
                        link--) {
                    text.insert(
                            starts.get(link * starts.size() / linksPerFile),
                            "cmd:app.open[Open it,name=n" + planted + "]. ");
                    planted++;
                }
                Path copy = folder.resolve("src/docs/asciidoc").resolve(manual.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, text);
            }
        }
        Files.createDirectories(folder.resolve(".git"));
        Files.writeString(folder.resolve("cmdlink.yaml"), "commands: {app.open: {parameters: [{name: name}]}}");
        Files.writeString(folder.resolve("plain.xml"), POM.formatted(""));
        Files.writeString(
                folder.resolve("pom.xml"),
                POM.formatted(
                        "<dependency><groupId>org.cmdlink</groupId><artifactId>cmdlink-asciidoctor</artifactId><version>"
                                + Benchmark.version() + "</version></dependency>"));
        return planted;
    }
}
