package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times two whole processes in turn, so that a busy moment of the machine hits both, and prints a row of a table. */
final class TimedComparison {
    private static final int RUNS = Integer.getInteger("runs", 11);

    private TimedComparison() {}

    /** A command line in a folder, and a pattern that it prints if it has done all its work. */
    record Call(Path folder, String proof, List<String> command) {
        Call(Path folder, String proof, Object... command) {
            this(folder, proof, Stream.of(command).map(Object::toString).toList());
        }
    }

    static void printHead(String title) {
        System.out.printf("%n| %s | Time | Compared with | Its time | Ratio |%n|---|---|---|---|---|%n", title);
    }

    /** The first round only warms up. */
    static void run(String title, Call ours, String rival, Call theirs) throws IOException, InterruptedException {
        double[][] seconds = new double[2][RUNS];
        for (int run = -1; run < RUNS; run++) {
            seconds[0][Math.max(0, run)] = time(ours);
            seconds[1][Math.max(0, run)] = time(theirs);
        }
        double own = median(seconds[0]);
        double other = median(seconds[1]);
        System.out.printf(Locale.ROOT, "| %s | %.2f s | %s | %.2f s | %.2f |%n", title, own, rival, other, own / other);
    }

    private static double time(Call call) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(call.command).directory(call.folder.toFile()).redirectErrorStream(true);
        builder.environment().put("CMDLINK_OPTS", "-Xmx256m");
        builder.environment().remove("CI");
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status > 1 || !Pattern.compile(call.proof).matcher(output).find()) {
            throw new IllegalStateException(call.command + " did not print '" + call.proof + "', but: " + output);
        }
        return seconds;
    }

    static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }
}
