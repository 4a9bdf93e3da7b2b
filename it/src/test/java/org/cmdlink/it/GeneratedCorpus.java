package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded documents for the benchmark, with the blocks and the density of markup of a software manual.
 *
 * @param extension {@code md}, {@code adoc} or {@code rst}
 * @param linkedEvery one file in so many has links
 */
record GeneratedCorpus(String extension, int files, int linkedEvery) {
    static final int LINKS_PER_FILE = 20;

    private static final int FILE_CHARS = 15_400;
    private static final int COMMANDS = 200;
    private static final List<String> WORDS = List.of(
            ("the a of to and in is for with that you can this when it file project build run open view setting value option"
                            + " command: editor server request default example following configuration application workspace (see below), first, then.")
                    .split(" ", -1));

    /** Block templates: ¶ is a sentence, and ~ a few words. */
    private static final Map<String, List<String>> BLOCKS = Map.of(
            "md",
                    List.of(
                            "## ~",
                            "¶\n¶\n¶",
                            "¶ ¶",
                            "¶\n¶\n¶\n¶",
                            "- ¶\n- ¶\n  - ¶",
                            "1. ¶\n2. ¶",
                            "```java\nvar a = list[0]; // ~\nrun(a, \"~\");\n```",
                            "> ¶\n> ¶",
                            "| ~ | ~ |\n|---|---|\n| ¶ | ~ |\n| ~ | ¶ |"),
            "adoc",
                    List.of(
                            "== ~",
                            "¶\n¶\n¶",
                            "¶ ¶",
                            "¶\n¶\n¶\n¶",
                            "* ¶\n* ¶\n** ¶",
                            ". ¶\n. ¶",
                            "[source,java]\n----\nvar a = list[0]; // ~\nrun(a, \"~\");\n----",
                            "____\n¶\n¶\n____",
                            "|===\n| ~ | ~\n\n| ¶ | ~\n| ~ | ¶\n|==="),
            "rst",
                    List.of(
                            "~\n" + "-".repeat(50),
                            "¶\n¶\n¶",
                            "¶ ¶",
                            "¶\n¶\n¶\n¶",
                            "- ¶\n- ¶\n\n  - ¶",
                            "1. ¶\n2. ¶",
                            ".. code:: java\n\n   var a = list[0]; // ~\n   run(a, \"~\");",
                            ".. note::\n\n   ¶\n   ¶",
                            ".. list-table::\n\n   * - ¶\n     - ~\n   * - ~\n     - ¶"));

    /** How each markup writes strong text, code, and a link from a label and an address. */
    private static final Map<String, List<String>> INLINE = Map.of(
            "md",
            List.of("**%s**", "`%s`", "[%s](%s)"),
            "adoc",
            List.of("*%s*", "`%s`", "link:%2$s[%1$s]"),
            "rst",
            List.of("**%s**", "``%s``", "`%s <%s>`__"));

    int links() {
        return (files + linkedEvery - 1) / linkedEvery * LINKS_PER_FILE;
    }

    /** A file with links has as many to other files as to commands. */
    void write(Path folder) throws IOException {
        Random random = new Random(1);

        for (int file = 0; file < files; file++) {
            List<String> blocks = new ArrayList<>();
            for (int length = 0;
                    length < FILE_CHARS - (file % linkedEvery == 0 ? 100 * LINKS_PER_FILE : 0);
                    length += blocks.get(blocks.size() - 1).length() + 2) {
                blocks.add(block(random));
            }
            for (int link = 0; file % linkedEvery == 0 && link < LINKS_PER_FILE; link++) {
                String command = "app.command" + random.nextInt(COMMANDS);
                String own = link % 2 == 0
                        ? "[=" + command + " name 3]_"
                        : inline(2, words(random, 2), "cmd:" + command + "?what=name&line=3");
                blocks.add(
                        random.nextInt(blocks.size()),
                        words(random, 3) + " " + own + " and "
                                + inline(2, words(random, 1), "../" + name(random.nextInt(files))));
            }
            Path path = folder.resolve(name(file));
            Files.createDirectories(path.getParent());
            Files.writeString(path, String.join("\n\n", blocks) + "\n");
        }
        Files.writeString(
                folder.resolve("cmdlink.yaml"),
                IntStream.range(0, COMMANDS)
                        .mapToObj(i ->
                                "  app.command" + i + ": {parameters: [{name: what}, {name: line, type: integer}]}\n")
                        .collect(Collectors.joining("", "commands:\n", "")));
    }

    private String name(int file) {
        return "part" + file / 25 + "/page" + file + "." + extension;
    }

    private String block(Random random) {
        List<String> templates = BLOCKS.get(extension);
        return Pattern.compile("[¶~]")
                .matcher(templates.get(random.nextInt(templates.size())))
                .replaceAll(mark -> mark.group().equals("~") ? words(random, 3) : sentence(random));
    }

    private String sentence(Random random) {
        int kind = random.nextInt(8);
        String middle = kind < 3
                ? inline(kind, words(random, 1), "https://example.org/manual/" + random.nextInt(1000))
                : words(random, 2);
        return "Now " + words(random, 5) + " " + middle + " " + words(random, 5) + ".";
    }

    private String inline(int kind, String text, String address) {
        return INLINE.get(extension).get(kind).formatted(text, address);
    }

    private static String words(Random random, int count) {
        return Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
                .limit(count)
                .collect(Collectors.joining(" "));
    }
}
