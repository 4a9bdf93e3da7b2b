package org.cmdlink.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Limits;

/** Applies a function to many files on all cores, within a memory budget. */
public final class ParallelFileMapper {
    private static final int KIB = 1024;
    private static final int BUDGET_KIB = Limits.FILE_BYTES / KIB;

    /** A file counts against the budget with this multiple of its size, so four of 2 MiB or one of 8 MiB fill it. */
    private static final int WEIGHT = 4;

    private ParallelFileMapper() {}

    /**
     * Returns the results in the order of the files. If the function throws, this method throws the exception of the
     * first such file, after the running calls have ended.
     */
    public static <T> List<T> map(List<Path> files, Function<Path, T> work) {
        if (files.size() <= 1) {
            return files.stream().map(work).toList();
        }
        // Processes one file first, so that the JVM links classes and lambdas only once.
        List<T> results = new ArrayList<>(List.of(work.apply(files.get(0))));
        Semaphore memory = new Semaphore(BUDGET_KIB, true);
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Future<T>> pending = new ArrayList<>();
        try {
            for (Path file : files.subList(1, files.size())) {
                pending.add(threads.submit(() -> applyWithinBudget(work, file, memory)));
            }
            for (Future<T> result : pending) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CmdlinkException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        } finally {
            pending.forEach(result -> result.cancel(false));
            stop(threads);
        }
    }

    private static <T> T applyWithinBudget(Function<Path, T> work, Path file, Semaphore memory) {
        int share = (int) Math.min(BUDGET_KIB, size(file) * WEIGHT / KIB);
        memory.acquireUninterruptibly(share);
        try {
            return work.apply(file);
        } finally {
            memory.release(share);
        }
    }

    private static void stop(ExecutorService threads) {
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.HOURS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The size has to be known before the file is read, since reading it is what takes the memory. */
    private static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            return 0;
        }
    }
}
