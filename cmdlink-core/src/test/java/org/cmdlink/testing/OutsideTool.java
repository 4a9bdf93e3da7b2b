package org.cmdlink.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the programs that some tests compare cmdlink with. */
public final class OutsideTool {
    private OutsideTool() {}

    /** The first of these programs on the path. Without any, the test is skipped, or fails under -DrequireTools. */
    public static Path find(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), names[0]);
        return found.orElseThrow();
    }

    /** Goes on only if a tool is present. */
    public static void require(boolean present, String tool) {
        if (Boolean.getBoolean("requireTools")) {
            assertThat(present).as("%s is installed", tool).isTrue();
        }
        assumeTrue(present, tool + " is not installed");
    }
}
