package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs each Java example of the manual that is not a whole file, and compares what it prints with the block after it. */
class DocExamplesIT {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n(?!package )(.*?)```\\s*(?:It prints:\\s*```\\w*\n(.*?)```)?", Pattern.DOTALL);

    @TempDir
    Path folder;

    static List<Named<MatchResult>> examples() throws IOException {
        List<Named<MatchResult>> examples = new ArrayList<>();
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of("../docs"), "*.md")) {
            for (Path page : pages) {
                EXAMPLE.matcher(Files.readString(page))
                        .results()
                        .forEach(example -> examples.add(Named.of(page + " at " + example.start(), example)));
            }
        }
        return examples;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void printsWhatTheManualSays(MatchResult example) throws Exception {
        Map<Boolean, String> parts = example.group(1)
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Files.writeString(
                folder.resolve("Example.java"),
                parts.get(true) + "\nclass Example { public static void main(String[] args) throws Exception {\n"
                        + parts.get(false) + "\n}}");
        Path errors = folder.resolve("errors.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java")
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();

        String printed = new String(java.getInputStream().readAllBytes(), UTF_8);

        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(printed).isEqualToIgnoringNewLines(example.group(2));
    }
}
