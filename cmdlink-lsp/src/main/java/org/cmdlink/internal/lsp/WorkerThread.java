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

/** The one thread that touches the projects. It takes the editor's messages in their order, while the next are read. */
final class WorkerThread {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "cmdlink");
        worker.setDaemon(true);
        return worker;
    });
    private final AtomicInteger waiting = new AtomicInteger();
    private final Runnable afterChanges;

    /** Takes what to do once no further change is waiting. */
    WorkerThread(Runnable afterChanges) {
        this.afterChanges = afterChanges;
    }

    /** A failure is printed, and the next task gets a new thread. */
    void change(Runnable task) {
        waiting.incrementAndGet();
        thread.execute(() -> {
            try {
                task.run();
            } finally {
                if (waiting.decrementAndGet() == 0) {
                    afterChanges.run();
                }
            }
        });
    }

    /** A request that is cancelled before its turn is not worked on. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> request) {
        return CompletableFutures.computeAsync(thread, cancellation -> {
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
