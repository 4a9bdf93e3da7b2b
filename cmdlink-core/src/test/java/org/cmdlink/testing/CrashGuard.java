package org.cmdlink.testing;

import java.util.List;
import org.cmdlink.Problem;
import org.cmdlink.internal.report.ReportedProblem;

/** cmdlink reports its own crash on a file as a problem of that file. Tests that feed it damaged input look for those. */
public final class CrashGuard {
    private CrashGuard() {}

    /** Fails if a problem stands for a crash. The description says which input caused it. */
    public static void assertNoCrash(List<? extends Problem> problems, String description) {
        for (Problem problem : problems) {
            if (((ReportedProblem) problem).isCrash()) {
                throw new AssertionError(problem.message() + "\n" + description);
            }
        }
    }
}
