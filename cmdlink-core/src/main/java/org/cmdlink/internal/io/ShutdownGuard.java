package org.cmdlink.internal.io;

import java.util.concurrent.Semaphore;
import org.cmdlink.CmdlinkException;

/** Delays the JVM's shutdown, for example on Ctrl-C, until {@link #release} is called. */
final class ShutdownGuard {
    private final Semaphore done = new Semaphore(0);
    private final Thread hook = new Thread(done::acquireUninterruptibly, "cmdlink-exit");

    /**
     * Starts to delay shutdown.
     *
     * @throws CmdlinkException if the JVM is already shutting down
     */
    ShutdownGuard() {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException e) {
            throw new CmdlinkException("interrupted");
        }
    }

    void release() {
        done.release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is already shutting down, and can now finish.
        }
    }
}
