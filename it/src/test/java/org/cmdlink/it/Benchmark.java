package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole processes on generated documents. The script {@code it/benchmark} runs it, from the top of the clone. */
final class Benchmark {
    private static final Path FOLDER = Path.of("it/target/benchmark").toAbsolutePath();
    private static final List<String> CMDLINK = List.of(
            Path.of("cmdlink-cli/target/cmdlink/bin/cmdlink").toAbsolutePath().toString(), "verify");
    private static final int FILES = 650;

    private final int runs;

    /** A command line, and a text that it prints if it has done all its work. */
    private record Call(List<String> command, String proof) {}

    private Benchmark(int runs) {
        this.runs = runs;
    }

    /** Takes the number of timed runs of each command, 11 by default. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Benchmark benchmark = new Benchmark(arguments.length == 0 ? 11 : Integer.parseInt(arguments[0]));
        Call rumdl = new Call(
                List.of(rumdl().toString(), "check", "--no-config", "--no-cache", "--enable", "MD057", "."),
                "No issues found in " + FILES);
        System.out.println(
                "| Case | MB | Links | Time | Compared with | Its time | Ratio |\n|---|---|---|---|---|---|---|");
        Corpus sparse = new Corpus("md", FILES, 20);
        Corpus dense = new Corpus("md", FILES, 1);
        benchmark.compare("Links in 1 file of 20", sparse, "rumdl", sparse, rumdl);
        benchmark.compare("Links in every file", dense, "rumdl", dense, rumdl);
        benchmark.compare(
                "Ten times the files", new Corpus("md", 10 * FILES, 1), "our Markdown", dense, cmdlink(dense));
        benchmark.compare("AsciiDoc", new Corpus("adoc", FILES, 1), "our Markdown", dense, cmdlink(dense));
        benchmark.compare("reStructuredText", new Corpus("rst", FILES, 1), "our Markdown", dense, cmdlink(dense));
        benchmark.compareInMaven(sparse);
    }

    private void compare(String title, Corpus corpus, String rival, Corpus rivalsCorpus, Call rivalsCall)
            throws IOException, InterruptedException {
        compare(title, corpus, cmdlink(corpus), rival, rivalsCorpus, rivalsCall);
    }

    private void compareInMaven(Corpus corpus) throws IOException, InterruptedException {
        String version = Pattern.compile("<version>(.*)</version>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        List<String> maven = List.of("mvn", "-B", "-o", "org.cmdlink:cmdlink-maven-plugin:" + version + ":verify");
        Call skipped = new Call(
                Stream.concat(maven.stream(), Stream.of("-Dcmdlink.skip")).toList(), "Skipping");
        compare(
                "Maven, links in 1 file of 20",
                corpus,
                new Call(maven, cmdlink(corpus).proof),
                "the goal skipped",
                corpus,
                skipped);
    }

    /** Runs the two in turn, so that a busy moment of the machine hits both. The first round only warms up. */
    private void compare(String title, Corpus corpus, Call call, String rival, Corpus rivalsCorpus, Call rivalsCall)
            throws IOException, InterruptedException {
        long size = corpus.write(folderOf(corpus));
        double[][] seconds = new double[2][runs];
        for (int run = -1; run < runs; run++) {
            seconds[0][Math.max(0, run)] = time(call, folderOf(corpus));
            seconds[1][Math.max(0, run)] = time(rivalsCall, folderOf(rivalsCorpus));
        }
        double ours = median(seconds[0]);
        double theirs = median(seconds[1]);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %,d | %.2f s | %s | %.2f s | %.2f |%n",
                title,
                size / 1e6,
                corpus.links(),
                ours,
                rival,
                theirs,
                ours / theirs);
    }

    private static double time(Call call, Path folder) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(call.command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("CMDLINK_OPTS", "-Xmx256m");
        builder.environment().remove("CI");
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0 || !output.contains(call.proof)) {
            throw new IllegalStateException(call.command + " did not print '" + call.proof + "', but: " + output);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static Call cmdlink(Corpus corpus) {
        return new Call(
                CMDLINK, "Checked " + corpus.links() + " command links in " + corpus.files() + " files: no problems.");
    }

    /** The native program, so that the start of Node is not charged to it. */
    private static Path rumdl() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER.resolve("node_modules/@rumdl"))) {
            return files.filter(file -> file.endsWith("rumdl") && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Path folderOf(Corpus corpus) {
        return FOLDER.resolve(corpus.extension() + "-" + corpus.files() + "-" + corpus.linkedEvery());
    }

    private static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }
}
