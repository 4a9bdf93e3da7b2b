package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A repository for the benchmark: small files in folders of ten, one of them a document, and a {@code .gitignore} with some number of patterns. */
record GeneratedSourceTree(int files, int patterns) {

    private static final List<String> SHAPES =
            List.of("*.x%d", "/out%d/", "cache%d*", "**/gen%d/*.java", "**/tmp%d*/*.ts", "**/*.y%d", "!keep%d.md");
    private static final List<String> ENDINGS =
            List.of("md", "java", "java", "java", "ts", "ts", "json", "png", "properties", "x0");

    /** Each has one link. */
    int documents() {
        return files / ENDINGS.size();
    }

    void write(Path folder) throws IOException {
        for (int group = 0; group < documents(); group++) {
            Path inner = Files.createDirectories(folder.resolve("module" + group / 50 + "/src/part" + group % 50));
            for (int file = 0; file < ENDINGS.size(); file++) {
                Files.writeString(inner.resolve("file" + file + "." + ENDINGS.get(file)), "[=app.run]_\n");
            }
        }
        Files.writeString(folder.resolve("cmdlink.yaml"), "commands: {app.run: {}}");
        Files.write(
                folder.resolve(".gitignore"),
                IntStream.range(0, patterns)
                        .mapToObj(line -> SHAPES.get(line % SHAPES.size()).formatted(line))
                        .toList());
    }
}
