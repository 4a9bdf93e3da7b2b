package org.cmdlink.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cmdlink.Cmdlink;
import org.cmdlink.Result;
import org.cmdlink.Settings;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.goal.VerifyGoal;
import org.cmdlink.internal.text.PathText;

/** A project in a temporary folder, run through the public API. */
public final class Sandbox {
    private final Path folder;
    private final List<String> messages = new CopyOnWriteArrayList<>();

    public Sandbox(Path folder) {
        this.folder = folder;
    }

    /** A project with the catalog and the files that most tests link to. */
    public static Sandbox withApp(Path folder) {
        return with("app", folder);
    }

    public static Sandbox with(String fixture, Path folder) {
        Sandbox sandbox = new Sandbox(folder);
        Fixture.load(fixture).get(0).files().forEach(sandbox::write);
        return sandbox;
    }

    /** An archive with one empty entry. */
    public static byte[] zip(String entry) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public Path path(String name) {
        return PathText.resolve(folder, name);
    }

    public Sandbox write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Sandbox write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.write(path(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    public Settings settings() {
        return Settings.forProject(folder);
    }

    public Cmdlink cmdlink(Settings settings) {
        return Cmdlink.of(settings, (level, message) -> messages.add(message));
    }

    public Result verify() {
        return cmdlink(settings()).verify();
    }

    /** Verifies as the command line does, which also looks for the catalog and for manifests above the folder. */
    public Result verifyInRepository() {
        return new VerifyGoal(open(), (level, message) -> messages.add(message)).run();
    }

    /** Rewrites into the folder {@code out}. */
    public Result rewrite(String target) {
        return cmdlink(settings().target(target).outputDirectory("out")).rewrite();
    }

    /** All that was said on the console. */
    public String console() {
        return String.join("\n", messages);
    }

    /** Each problem as {@code file:line rule}. */
    public static List<String> problems(Result result) {
        return result.problems().stream()
                .map(problem -> problem.file() + ":" + problem.line() + " "
                        + problem.rule().id())
                .toList();
    }

    /** Loads the project's catalog, for tests of the internal stages. */
    public Project open(RawSettings settings) {
        return Project.open(folder, settings);
    }

    public Project open() {
        return open(new RawSettings());
    }
}
