package org.cmdlink.internal.pipeline;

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
import java.util.function.Function;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Limits;

/** Works through files on all cores. */
public final class Parallel {
    private static final int KIB = 1024;

    private Parallel() {}

    /** Gives the results in the order of the files. Large files wait for each other, so that memory stays bounded. */
    public static <T> List<T> map(List<Path> files, Function<Path, T> work) {
        int budget = Limits.FILE_BYTES / KIB;
        Semaphore memory = new Semaphore(budget, true);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), task -> {
            Thread thread = new Thread(task, "cmdlink");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<T>> pending = new ArrayList<>();
            for (Path file : files) {
                pending.add(pool.submit(() -> {
                    int share = (int) Math.min(budget, size(file) * 4 / KIB);
                    memory.acquire(share);
                    try {
                        return work.apply(file);
                    } finally {
                        memory.release(share);
                    }
                }));
            }
            List<T> results = new ArrayList<>();
            for (Future<T> result : pending) {
                results.add(result.get());
            }
            return results;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CmdlinkException("interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    private static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            return 0;
        }
    }
}
