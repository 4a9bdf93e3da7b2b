package org.cmdlink.internal.io;

import java.util.concurrent.Semaphore;
import org.cmdlink.CmdlinkException;

/** Keeps Java from exiting, as on Ctrl-C, until it is released. */
final class ShutdownGuard {
    private final Semaphore done = new Semaphore(0);
    private final Thread hook = new Thread(done::acquireUninterruptibly, "cmdlink-exit");

    /** Refuses with a {@link CmdlinkException} if Java is exiting already. */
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
            // Java has begun to exit, and may go on now.
        }
    }
}
