package org.cmdlink.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.Cmdlink;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.Problem;
import org.cmdlink.Settings;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.DocumentPipeline;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;

/** What the script {@code it/fuzz} hands to Jazzer: any bytes as one file of a project, which must never crash it. */
public final class Fuzzer {
    private static final List<String> TARGETS =
            List.of("html", "js", "vscode", "didact", "eclipse-help", "eclipse-intro", "orion");

    private static Sandbox sandbox;
    private static String name;

    /** One for each target. None for a file that is read before the documents, since that needs a whole run. */
    private static List<DocumentPipeline> checks;

    private Fuzzer() {}

    /**
     * Takes a folder to work in, and the file's path in the fixture {@code readers}, which it need not have yet. Fills
     * the folder {@code corpus} there from the fixtures.
     */
    public static void fuzzerInitialize(String[] arguments) {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        name = arguments[1];
        sandbox = Sandbox.with("readers", folder.resolve("project"));
        String ending = name.substring(name.indexOf('.'));
        Sandbox corpus = new Sandbox(folder.resolve("corpus"));
        Fixture.names().stream()
                .flatMap(seeds -> Fixture.load(seeds).stream())
                .flatMap(fixture -> fixture.files().entrySet().stream())
                .filter(file -> file.getKey().endsWith(ending))
                .forEach(file -> corpus.write("seed" + file.getValue().hashCode(), file.getValue()));
        if (ending.equals(".zip")) {
            corpus.write("seed", Sandbox.zip("zipped/b.html"));
        }
        checks = !isDocument()
                ? List.of()
                : TARGETS.stream()
                        .map(target -> sandbox.open(new RawSettings().set(Setting.TARGET, target)))
                        .map(project -> new DocumentPipeline(
                                project, FileInventory.of(project).sites(), project.rewriter()))
                        .toList();
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        CrashGuard.assertNoCrash(checks.isEmpty() ? run(bytes) : checkAndRewrite(bytes), name);
    }

    private static boolean isDocument() {
        return !name.matches("(.*/)?(package\\.json|plugin\\.xml|site\\.xml|conf\\.py|docusaurus\\.config\\.js)")
                && FileInventory.of(sandbox.open())
                        .sites()
                        .markupOf(sandbox.path(name))
                        .isPresent();
    }

    /** Leaves the folders of the other readers out, for speed. */
    private static List<? extends Problem> run(byte[] bytes) {
        Settings settings =
                sandbox.write(name, bytes).settings().failOn("never").outputDirectory("target/out");
        try {
            return Cmdlink.of(
                            name.contains("/") ? settings.sources(List.of(name.split("/", 2)[0])) : settings,
                            Console.SILENT)
                    .rewrite()
                    .problems();
        } catch (CmdlinkException e) {
            return List.of();
        }
    }

    private static List<? extends Problem> checkAndRewrite(byte[] bytes) {
        Source source = new Source(sandbox.path(name), name, new String(bytes, UTF_8), Encoding.PLAIN_UTF_8);
        CheckedDocument document = checks.get(bytes.length % checks.size())
                .check(
                        source.path(),
                        file -> file.equals(source.path())
                                ? source
                                : new SourceReader(sandbox.path("."), new SourceDecoder(null)).read(file));
        Edit.apply(
                source.text(),
                document.links().stream()
                        .filter(link -> link.link().position().path().equals(source.path()))
                        .flatMap(link -> link.edits().stream())
                        .distinct()
                        .toList());
        return document.problems();
    }
}
