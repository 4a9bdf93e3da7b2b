package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Real Markdown for the benchmark, with as many links to commands put in as links to files. */
final class Planted {
    private static final String LINKS = "See [=fileref setup.py]_ and [the file](setup.py).\n\n".repeat(5);

    private Planted() {}

    /** Copies the Markdown right in a folder, with links at both ends of one file in so many, and gives the copy. */
    static Path copy(Path text, Path folder, int every) throws IOException {
        if (Files.exists(folder)) {
            for (Path stale : markdownIn(folder)) {
                Files.delete(stale);
            }
        }
        Files.writeString(Files.createDirectories(folder).resolve("setup.py"), "");
        Files.writeString(
                folder.resolve("cmdlink.yaml"),
                "commands: {fileref: {href: '{path}', parameters: [{name: path, type: file}]}}");
        int index = 0;
        for (Path file : markdownIn(text)) {
            String own = Files.readString(file);
            Files.writeString(
                    folder.resolve(file.getFileName()), index++ % every == 0 ? LINKS + own + "\n\n" + LINKS : own);
        }
        return folder;
    }

    private static List<Path> markdownIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }
}
