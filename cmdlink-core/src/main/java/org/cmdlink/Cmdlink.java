package org.cmdlink;

import java.nio.file.Path;
import org.cmdlink.internal.run.goal.BaselineGoal;
import org.cmdlink.internal.run.goal.CatalogGoal;
import org.cmdlink.internal.run.goal.FixGoal;
import org.cmdlink.internal.run.goal.RewriteGoal;
import org.cmdlink.internal.run.goal.VerifyGoal;

/**
 * The entry point for checking, fixing and rewriting the command links of a project from Java.
 *
 * <p>Each goal method, such as {@link #verify()}, reads the documents again and prints its messages to a
 * {@link Console}. A broken link does not throw an exception; it is reported in the {@link Result}.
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

    /**
     * Returns an instance that runs with the given settings and prints to the given console. No file is read, and no
     * setting is validated, until a goal such as {@link #verify()} runs.
     */
    public static Cmdlink of(Settings settings, Console console) {
        return new Cmdlink(settings, console);
    }

    /**
     * Checks every command link in the project. Also writes the reports, if {@link Settings#reportDirectory} is set.
     *
     * @return the links and problems that were found
     * @throws CmdlinkException if a setting or the catalog is invalid, or if a report can't be written
     */
    public Result verify() {
        return new VerifyGoal(settings.open(), console).run();
    }

    /**
     * Checks every command link, and then copies the documents to the {@linkplain Settings#outputDirectory output
     * folder} with their links rewritten for the {@linkplain Settings#target target}. If the check fails, no document
     * is copied.
     *
     * @return the links and problems that were found
     * @throws CmdlinkException if a setting or the catalog is invalid, or if a file can't be written
     */
    public Result rewrite() {
        return new RewriteGoal(settings.open(), console).run();
    }

    /**
     * Edits the source files in place to fix the problems whose fix is certain, such as a missing {@code )} or a
     * command that has been replaced. It never guesses at a typo. With {@link Settings#dryRun}, it only prints a diff.
     *
     * @return the problems that the files still have, which after a dry run are all of them
     * @throws CmdlinkException if a setting or the catalog is invalid, or if a file can't be written
     */
    public Result fix() {
        return new FixGoal(settings.open(), console).run();
    }

    /**
     * Records all current problems in the {@linkplain Settings#baseline baseline file}, so that later runs report only
     * new ones. If there is no problem and the file does not exist yet, it is not created.
     *
     * @return the result of the check, without the problems that are now in the baseline
     * @throws CmdlinkException if a setting or the catalog is invalid, or if the file can't be written
     */
    public Result baseline() {
        return new BaselineGoal(settings.open(), console).run();
    }

    /**
     * Writes {@code catalog.html}, a reference page for authors that lists every command, where it is used, and links
     * to paste. The page goes to the {@linkplain Settings#reportDirectory report folder}, or to {@code target/cmdlink}
     * if that is not set.
     *
     * @return the path of the page
     * @throws CmdlinkException if a setting or the catalog is invalid, or if the page can't be written
     */
    public Path catalog() {
        return new CatalogGoal(settings.open(), console).run();
    }
}
