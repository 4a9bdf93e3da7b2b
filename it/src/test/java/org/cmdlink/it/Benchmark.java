package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.it.TimedComparison.Call;

/** The cases of the script {@code it/benchmark}, which runs this from the top of the clone. */
final class Benchmark {
    static final Path CMDLINK =
            Path.of("cmdlink-cli/target/cmdlink/bin/cmdlink").toAbsolutePath();

    private static final Path STANDALONE =
            Path.of("cmdlink-cli/target/standalone/cmdlink/bin/cmdlink").toAbsolutePath();
    private static final Path FOLDER = Path.of("it/target/benchmark").toAbsolutePath();
    private static final int FILES = 650;
    private static final int MANY_FILES = 10_000;
    private static final int IGNORE_PATTERNS = 2000;
    private static final int CLASSES = 5000;

    private Benchmark() {}

    /** Takes any folder of real Markdown, and after that the folders of any real repositories. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            TimedComparison.printHead("Real text");
            realText(Path.of(arguments[0]));
            for (String name : List.of(arguments).subList(1, arguments.length)) {
                Path repository = Path.of(name);
                againstGrep(repository.getFileName().toString(), verifyCall(repository, "Checked \\d", CMDLINK));
                againstGrep("The same, standalone", verifyCall(repository, "Checked \\d", STANDALONE));
            }
        }
        TimedComparison.printHead("Generated text");
        generatedText();
        manyFiles();
        export();
    }

    private static void realText(Path text) throws IOException, InterruptedException {
        Path sparse = PlantedLinks.copy(text, FOLDER.resolve("real-20"), 20);
        Path dense = PlantedLinks.copy(text, FOLDER.resolve("real-1"), 1);
        String proof = "Checked [1-9]\\d* command links .*: no problems";
        Call standalone = verifyCall(sparse, proof, STANDALONE);
        TimedComparison.run("Links in 1 file of 20", verifyCall(sparse, proof, CMDLINK), "rumdl", rumdl(sparse));
        TimedComparison.run("The same, standalone", standalone, "rumdl", rumdl(sparse));
        TimedComparison.run(
                "The same, standalone with `CI` set",
                verifyCall(sparse, proof, "env", "CI=true", STANDALONE),
                "without",
                standalone);
        TimedComparison.run("Links in every file", verifyCall(dense, proof, CMDLINK), "rumdl", rumdl(dense));
        TimedComparison.run("The same, standalone", verifyCall(dense, proof, STANDALONE), "rumdl", rumdl(dense));
    }

    private static void generatedText() throws IOException, InterruptedException {
        Call sparse = verify(new GeneratedCorpus("md", FILES, 20));
        Call dense = verify(new GeneratedCorpus("md", FILES, 1));
        TimedComparison.run("Links in every file", dense, "rumdl", rumdl(dense.folder()));
        TimedComparison.run(
                "Ten times the files", verify(new GeneratedCorpus("md", 10 * FILES, 1)), "the first row", dense);
        TimedComparison.run("AsciiDoc", verify(new GeneratedCorpus("adoc", FILES, 1)), "the first row", dense);
        TimedComparison.run("reStructuredText", verify(new GeneratedCorpus("rst", FILES, 1)), "the first row", dense);
        String goal = "org.cmdlink:cmdlink-maven-plugin:" + version() + ":verify";
        TimedComparison.run(
                "Maven, links in 1 file of 20",
                new Call(sparse.folder(), sparse.proof(), "mvn", "-B", "-o", goal),
                "the goal skipped",
                new Call(sparse.folder(), "Skipping", "mvn", "-B", "-o", goal, "-Dcmdlink.skip"));
    }

    private static void manyFiles() throws IOException, InterruptedException {
        Call many = verify(new GeneratedSourceTree(MANY_FILES, IGNORE_PATTERNS));
        Call tenTimes = verify(new GeneratedSourceTree(10 * MANY_FILES, IGNORE_PATTERNS));
        againstGrep("10,000 small files, 2,000 lines of `.gitignore`", many);
        TimedComparison.run("Ten times those files", tenTimes, "the row above", many);
        TimedComparison.run(
                "The same", tenTimes, "an empty `.gitignore`", verify(new GeneratedSourceTree(10 * MANY_FILES, 0)));
    }

    /** One class in fifty has a command, and each class extends another. */
    private static void export() throws IOException, InterruptedException {
        Path folder = FOLDER.resolve("classes");
        StringBuilder source = new StringBuilder("package app; class C0 {}");
        for (int i = 1; i < CLASSES; i++) {
            String annotation = i % 50 == 1 ? "@org.cmdlink.runtime.LinkCommand(\"c" + i + "\")" : "";
            source.append(
                    "class C%d extends C%d { %s void run%1$d(String name, int line) { System.out.println(name + line); } }%n"
                            .formatted(i, i / 10, annotation));
        }
        Files.writeString(Files.createDirectories(folder).resolve("Source.java"), source);
        new ProcessBuilder(
                        "javac",
                        "-parameters",
                        "-cp",
                        CMDLINK.resolveSibling("../lib") + "/*",
                        "-d",
                        ".",
                        "Source.java")
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor();
        againstGrep("`export` of 5,000 classes", new Call(folder, "Exported 100 commands", CMDLINK, "export", "."));
    }

    private static void againstGrep(String title, Call ours) throws IOException, InterruptedException {
        TimedComparison.run(title, ours, "grep", new Call(ours.folder(), "", "grep", "-rlF", "command:", "."));
    }

    private static Call verify(GeneratedCorpus corpus) throws IOException {
        Path folder = FOLDER.resolve(corpus.extension() + "-" + corpus.files() + "-" + corpus.linkedEvery());
        corpus.write(folder);
        return verify(folder, corpus.links(), corpus.files());
    }

    private static Call verify(GeneratedSourceTree tree) throws IOException {
        Path folder = FOLDER.resolve("tree-" + tree.files() + "-" + tree.patterns());
        tree.write(folder);
        return verify(folder, tree.documents(), tree.documents());
    }

    private static Call verify(Path folder, int links, int files) {
        return verifyCall(folder, "Checked " + links + " command links in " + files + " files: no problems", CMDLINK);
    }

    /** The native program, so that the start of Node is not charged to it. */
    private static Call rumdl(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER.resolve("node_modules/@rumdl"))) {
            Path program = files.filter(file -> file.endsWith("rumdl") && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
            return new Call(folder, "issues", program, "check", "--no-config", "--no-cache", "--enable", "MD057", ".");
        }
    }

    static String version() throws IOException {
        return Pattern.compile("<version>(.*)</version>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Every timed call has a flag, as a call in a real build does. */
    private static Call verifyCall(Path folder, String proof, Object... launcher) {
        return new Call(
                folder,
                proof,
                Stream.concat(Stream.of(launcher), Stream.of("verify", "--fail-on", "warning"))
                        .toArray());
    }
}
