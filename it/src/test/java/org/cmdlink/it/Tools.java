package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The outside programs that these tests need. Without one a test is skipped, or fails under -DrequireTools. */
final class Tools {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static final Path CMDLINK = ROOT.resolve("cmdlink-cli/target/cmdlink/bin/cmdlink");

    /** How a process ended, and all that it printed. */
    record Exit(int status, String output) {
        void assertSuccess() {
            assertThat(status).as(output).isZero();
        }
    }

    private Tools() {}

    /** A program on the path, or among those that {@code npm ci} installs. */
    static Path find(String... names) {
        List<Path> folders = Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of),
                        Stream.of(ROOT.resolve("node_modules/.bin")))
                .toList();
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> folders.stream().map(folder -> folder.resolve(name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), names[0]);
        return found.orElseThrow();
    }

    /** Goes on only if a tool is present. */
    static void require(boolean present, String tool) {
        if (Boolean.getBoolean("requireTools")) {
            assertThat(present).as("%s is installed", tool).isTrue();
        }
        assumeTrue(present, tool + " is not installed");
    }

    /** Copies a project, less what a build has left in it. */
    static void copy(Path source, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.startsWith(source.resolve("target"))
                            && !file.startsWith(source.resolve("node_modules")))
                    .toList()) {
                Path copy = folder.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Writes files, given by their paths from a folder. */
    static void write(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    static Exit run(Path folder, Object... command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder.toFile()));
    }

    static Exit run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Exit(process.waitFor(), output);
    }
}
