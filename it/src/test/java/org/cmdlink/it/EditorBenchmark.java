package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the language server as a client does, and watches its heap. It runs in the repository's folder. */
final class EditorBenchmark {

    private static final String HEAP = "-Xmx256m";
    private static final int STARTS = 5;
    private static final int TIMED = 300;
    private static final int EDITS = 10_000;

    private EditorBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of("it/target/benchmark/editor").toAbsolutePath();
        new GeneratedCorpus("md", 650, 1).write(folder);
        Path page = folder.resolve("part0/page0.md");
        Files.writeString(page, "[=app.command1x]_\n\n" + Files.readString(page));

        List<Double> verify = new ArrayList<>();
        List<Double> first = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            long start = System.nanoTime();
            new ProcessBuilder(Benchmark.CMDLINK.toString(), "verify")
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            verify.add(since(start));
            start = System.nanoTime();
            try (LspProcess server = new LspProcess(Benchmark.CMDLINK, HEAP, folder)) {
                server.await("unknown-command");
                first.add(since(start));
            }
        }
        System.out.printf(
                "First diagnostics: %.0f ms; verify: %.0f ms%n", percentile(first, 50), percentile(verify, 50));
        try (LspProcess server = new LspProcess(Benchmark.CMDLINK, HEAP, folder)) {
            type(server, page);
        }
    }

    /** Each keystroke breaks a link or mends it, so each has diagnostics to wait for. */
    private static void type(LspProcess server, Path page) throws IOException, InterruptedException {
        String document = "{\"textDocument\":{\"uri\":\"" + page.toUri() + "\",\"version\":1";
        String text = Files.readString(page)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n");
        server.await("unknown-command");
        server.tell("textDocument/didOpen", document + ",\"languageId\":\"markdown\",\"text\":\"" + text + "\"}}");
        List<Double> keystrokes = new ArrayList<>();
        List<Double> completions = new ArrayList<>();
        for (int i = 1; i <= EDITS; i++) {
            long start = System.nanoTime();
            server.tell(
                    "textDocument/didChange",
                    document + "},\"contentChanges\":[{\"range\":{\"start\":" + at(14) + ",\"end\":" + at(14 + i % 2)
                            + "},\"text\":\"" + (i % 2 == 0 ? "x" : "") + "\"}]}");
            server.await(i % 2 == 0 ? "unknown-command" : "\"diagnostics\":[]");
            if (i <= TIMED) {
                keystrokes.add(since(start));
                start = System.nanoTime();
                if (!server.ask("textDocument/completion", document + "},\"position\":" + at(6) + "}")
                        .contains("app.command199")) {
                    throw new IllegalStateException("the commands were not offered");
                }
                completions.add(since(start));
            }
            if (i == TIMED) {
                System.out.printf(
                        "At the 95th percentile, diagnostics: %.0f ms; completion: %.0f ms%n",
                        percentile(keystrokes, 95), percentile(completions, 95));
            }
            if (i == TIMED || i == EDITS) {
                System.out.printf("Live heap after %d edits: %d MB%n", i, liveBytes(server.process) >> 20);
            }
        }
    }

    private static long liveBytes(Process process) throws IOException {
        String histogram = new String(
                new ProcessBuilder("jcmd", String.valueOf(process.pid()), "GC.class_histogram")
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
        return Long.parseLong(histogram.strip().replaceFirst("(?s).*\\s", ""));
    }

    private static String at(int column) {
        return "{\"line\":0,\"character\":" + column + "}";
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static double percentile(List<Double> times, int percent) {
        return times.stream().sorted().toList().get(times.size() * percent / 100);
    }
}
