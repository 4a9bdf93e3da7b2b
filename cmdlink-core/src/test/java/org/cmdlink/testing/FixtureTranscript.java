package org.cmdlink.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.Cmdlink;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Settings;
import org.cmdlink.internal.text.PathText;

/**
 * Runs every goal on every fixture, and on some invalid configurations, and records all that a user would see.
 * {@code WindowsIT} runs this program on two platforms and compares the transcripts.
 */
public final class FixtureTranscript {
    /** Projects with paths that only some platforms can parse or find, as pairs of a file and its text. */
    private static final List<List<String>> ODD_CONFIGURATIONS = List.of(
            List.of("cmdlink.yaml", "imports: ['plugins/*/plugin.xml']"),
            List.of("cmdlink.yaml", "imports: ['buildin:eclipse']"),
            List.of("cmdlink.yaml", "imports: [Other.yaml]", "other.yaml", "commands: {a: {}}"),
            List.of("cmdlink.yaml", "imports: [{files: ['a|b/*.txt']}]"),
            List.of("cmdlink.yaml", "settings: {sources: ['a?']}"),
            List.of("cmdlink.yaml", "commands: {a: {parameters: [{name: b, type: file, root: 'c<d'}]}}"),
            List.of("cmdlink-baseline.txt", "cmdlink-baseline 1\nwhat?.md\tunknown-command\tcmd:a\n"),
            List.of("mkdocs.yml", "site_name: A\ndocs_dir: 'a*'\nINHERIT: 'b\"'"),
            List.of("out/.cmdlink-outputs", "a%3F.md b%00.md\n"));

    private final StringBuilder transcript = new StringBuilder();
    private final Path work;
    private int projects;

    private FixtureTranscript(Path work) {
        this.work = work;
    }

    /** Takes the folder to work in. The transcript is written to {@code transcript.txt} there. */
    public static void main(String[] arguments) throws IOException {
        FixtureTranscript run = new FixtureTranscript(Path.of(arguments[0]).toAbsolutePath());
        for (String name : Fixture.names()) {
            for (Fixture fixture : Fixture.load(name)) {
                run.recordProject(name + ": " + fixture.sentence(), fixture.files());
            }
        }
        for (List<String> pairs : ODD_CONFIGURATIONS) {
            Map<String, String> files = new HashMap<>();
            for (int i = 0; i < pairs.size(); i += 2) {
                files.put(pairs.get(i), pairs.get(i + 1));
            }
            run.recordProject(pairs.toString(), files);
        }
        Files.writeString(run.work.resolve("transcript.txt"), run.transcript);
    }

    private void recordProject(String title, Map<String, String> files) throws IOException {
        Path folder = work.resolve("project" + ++projects);
        Sandbox sandbox = new Sandbox(folder);
        files.forEach(sandbox::write);
        StringBuilder text = new StringBuilder("▶ " + title + "\n");
        Settings settings = sandbox.settings().failOn("never");
        try {
            Cmdlink cmdlink = sandbox.cmdlink(settings.reportDirectory("target/reports")
                    .reports(List.of("json", "sarif", "junit", "html"))
                    .outputDirectory("out"));
            cmdlink.verify();
            cmdlink.rewrite();
            cmdlink.fix();
            cmdlink.baseline();
        } catch (CmdlinkException e) {
            text.append(e.getMessage()).append('\n');
        }
        text.append(sandbox.console()).append('\n');
        try (Stream<Path> written = Files.walk(folder)) {
            for (Path file :
                    written.filter(Files::isRegularFile).sorted(PathText.ORDER).toList()) {
                text.append(
                        "▷ " + PathText.relative(folder, file) + "\n" + new String(Files.readAllBytes(file), UTF_8));
            }
        }
        transcript.append(text.toString()
                .replace(folder.toUri().toString(), "PROJECT/")
                .replace(folder + File.separator, "PROJECT/")
                .replace(folder.toString(), "PROJECT"));
    }
}
