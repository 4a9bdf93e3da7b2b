package org.cmdlink.internal.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/** Works through files on all cores. */
public final class ParallelFileMapper<T> {
    private static final int KIB = 1024;
    private static final int BUDGET = Limits.FILE_BYTES / KIB;

    private final List<Path> files;
    private final Function<Path, T> work;
    private final List<@Nullable T> results;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore memory = new Semaphore(BUDGET, true);
    private final SortedMap<Integer, Throwable> failures = Collections.synchronizedSortedMap(new TreeMap<>());

    private ParallelFileMapper(List<Path> files, Function<Path, T> work) {
        this.files = files;
        this.work = work;
        results = new ArrayList<>(Collections.nCopies(files.size(), null));
    }

    /** Gives the results in the order of the files. Large files wait for each other, so that memory stays bounded. */
    public static <T> List<T> map(List<Path> files, Function<Path, T> work) {
        return new ParallelFileMapper<>(files, work).run();
    }

    private List<T> run() {
        // Threads that run code for the first time together would each link it.
        workUpTo(1);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(files.size() - 1, Runtime.getRuntime().availableProcessors()); i++) {
            Thread helper = new Thread(() -> workUpTo(files.size()), "cmdlink");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        workUpTo(files.size());
        helpers.forEach(ParallelFileMapper::await);
        if (caller.isInterrupted()) {
            throw new CmdlinkException("interrupted");
        }
        if (!failures.isEmpty()) {
            Throwable first = requireNonNull(failures.get(failures.firstKey()));
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
        return results.stream().<T>map(Objects::requireNonNull).toList();
    }

    private void workUpTo(int end) {
        while (failures.isEmpty() && next.get() < end && !caller.isInterrupted()) {
            int index = next.getAndIncrement();
            if (index < files.size()) {
                workOn(index);
            }
        }
    }

    private void workOn(int index) {
        int share = (int) Math.min(BUDGET, size(files.get(index)) * 4 / KIB);
        memory.acquireUninterruptibly(share);
        try {
            results.set(index, work.apply(files.get(index)));
        } catch (RuntimeException | Error e) {
            failures.put(index, e);
        } finally {
            memory.release(share);
        }
    }

    private static void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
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
