package org.cmdlink;

import java.nio.file.Path;
import org.cmdlink.internal.run.goal.BaselineGoal;
import org.cmdlink.internal.run.goal.CatalogGoal;
import org.cmdlink.internal.run.goal.FixGoal;
import org.cmdlink.internal.run.goal.RewriteGoal;
import org.cmdlink.internal.run.goal.VerifyGoal;

/**
 * Runs cmdlink on a project. Each method reads the documents afresh, tells the console of every problem, and gives the
 * result. A broken link is in that result, and is no exception.
 *
 * <pre>{@code
 * Result result = Cmdlink.of(Settings.forProject(Path.of(".")), Console.SILENT).verify();
 * result.problems().forEach(problem -> System.out.println(problem.message()));
 * }</pre>
 */
public final class Cmdlink {
    private final Settings settings;
    private final Console console;

    private Cmdlink(Settings settings, Console console) {
        this.settings = settings;
        this.console = console;
    }

    /** Prepares to run with these settings. Nothing is read yet. */
    public static Cmdlink of(Settings settings, Console console) {
        return new Cmdlink(settings, console);
    }

    /**
     * Checks every command link.
     *
     * @throws CmdlinkException for a wrong setting or catalog
     */
    public Result verify() {
        return new VerifyGoal(settings.open(), console).run();
    }

    /**
     * Checks, and unless that fails, copies the documents to the output folder with their links written for the target.
     *
     * @throws CmdlinkException for a wrong setting or catalog, or if a file can't be written
     */
    public Result rewrite() {
        return new RewriteGoal(settings.open(), console).run();
    }

    /**
     * Repairs links in the sources, where the repair is certain.
     *
     * @return the problems that the files still have
     * @throws CmdlinkException for a wrong setting or catalog, or if a file can't be written
     */
    public Result fix() {
        return new FixGoal(settings.open(), console).run();
    }

    /**
     * Records all problems in the baseline file, so that later runs count only new ones.
     *
     * @throws CmdlinkException for a wrong setting or catalog, or if the file can't be written
     */
    public Result baseline() {
        return new BaselineGoal(settings.open(), console).run();
    }

    /**
     * Writes {@code catalog.html}, the authors' reference, to the report folder.
     *
     * @return the page
     * @throws CmdlinkException for a wrong setting or catalog, or if the page can't be written
     */
    public Path catalog() {
        return new CatalogGoal(settings.open(), console).run();
    }
}
