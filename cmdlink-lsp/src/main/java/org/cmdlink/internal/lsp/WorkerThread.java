package org.cmdlink.internal.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cmdlink.CmdlinkException;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The single thread that accesses the open projects. It handles the editor's messages in order, while another thread
 * keeps reading new ones.
 */
final class WorkerThread {
    private final ExecutorService executor = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "cmdlink");
        worker.setDaemon(true);
        return worker;
    });
    private final AtomicInteger pendingChanges = new AtomicInteger();
    private final Runnable afterChanges;

    /** Creates a worker that runs {@code afterChanges} whenever it has applied the last queued change. */
    WorkerThread(Runnable afterChanges) {
        this.afterChanges = afterChanges;
    }

    /**
     * Queues a task that changes the projects. If the task throws, the exception is printed and the executor starts a
     * new thread for the next task.
     */
    void submitChange(Runnable task) {
        pendingChanges.incrementAndGet();
        executor.execute(() -> {
            try {
                task.run();
            } finally {
                if (pendingChanges.decrementAndGet() == 0) {
                    afterChanges.run();
                }
            }
        });
    }

    /** Queues a request and returns its future response. A request that is cancelled before it starts is skipped. */
    <T extends @Nullable Object> CompletableFuture<T> submitRequest(Supplier<T> request) {
        return CompletableFutures.computeAsync(executor, cancellation -> {
            cancellation.checkCanceled();
            try {
                return request.get();
            } catch (CmdlinkException e) {
                throw new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
            }
        });
    }
}
