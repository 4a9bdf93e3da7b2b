package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Real Markdown for the benchmark, with as many links to commands put in as links to files. */
final class PlantedLinks {
    private static final String PAIR_OF_LINKS = "See [=fileref setup.py]_ and [the file](setup.py).\n\n";
    private static final int PAIRS_PER_FILE = 10;
    private static final Pattern FENCE = Pattern.compile(" *(```|~~~)");

    private PlantedLinks() {}

    /** Copies the Markdown files of a folder, adds links to every {@code every}-th file, and returns the copy. */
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
            Files.writeString(folder.resolve(file.getFileName()), index++ % every == 0 ? withLinks(own) : own);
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

    /** Spreads the links evenly over the paragraphs of a text, so that no part of it can be skipped as a whole. */
    private static String withLinks(String text) {
        String[] lines = text.split("\n", -1);
        List<Integer> paragraphStarts = new ArrayList<>(List.of(0));
        boolean inFence = false;
        for (int line = 0; line < lines.length; line++) {
            inFence ^= FENCE.matcher(lines[line]).lookingAt();
            if (line > 0 && !inFence && lines[line - 1].isEmpty() && lines[line].matches("(?s)\\p{L}.*")) {
                paragraphStarts.add(line);
            }
        }
        for (int pair = 0; pair < PAIRS_PER_FILE; pair++) {
            int line = paragraphStarts.get(pair * paragraphStarts.size() / PAIRS_PER_FILE);
            lines[line] = PAIR_OF_LINKS + lines[line];
        }
        return String.join("\n", lines);
    }
}
