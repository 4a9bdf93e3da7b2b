package org.cmdlink.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WorkerThreadTest {
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final WorkerThread worker = new WorkerThread(() -> events.add("published"));
    private final Semaphore gate = new Semaphore(0);

    @Test
    void aRequestThatIsCancelledWhileItWaitsNeverRuns() {
        worker.submitChange(gate::acquireUninterruptibly);
        CompletableFuture<Boolean> cancelled = worker.submitRequest(() -> events.add("cancelled request"));
        CompletableFuture<Boolean> next = worker.submitRequest(() -> events.add("next request"));

        cancelled.cancel(true);
        gate.release();
        next.join();

        assertThat(events).containsExactly("published", "next request");
    }

    @Test
    void diagnosticsArePublishedOnceForChangesThatQueueUp() {
        worker.submitChange(gate::acquireUninterruptibly);
        worker.submitChange(() -> events.add("second change"));

        gate.release();
        worker.submitRequest(() -> true).join();

        assertThat(events).containsExactly("second change", "published");
    }
}
