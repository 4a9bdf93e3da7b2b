package org.cmdlink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cmdlink.internal.inventory.Inventory;
import org.cmdlink.internal.pipeline.CheckedDocument;
import org.cmdlink.internal.pipeline.DocumentPipeline;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.Fixture;
import org.cmdlink.testing.Sandbox;

/** What the script {@code it/fuzz} hands to Jazzer: any bytes as one file of a project, which must never crash it. */
public final class Fuzzer {
    private static final List<String> SEEDS = List.of(
            "asciidoc",
            "checks",
            "didact",
            "eclipse",
            "html",
            "markdown",
            "orion",
            "rst",
            "sites",
            "suppression",
            "vscode",
            "vscode-code",
            "vscode-texts");
    private static final List<String> TARGETS =
            List.of("html", "js", "vscode", "didact", "eclipse-help", "eclipse-intro", "orion");
    private static final Set<String> DECLARATIONS = Set.of("cmdlink.yaml", "package.json", "plugin.xml");

    private static Sandbox sandbox;
    private static String name;
    private static List<DocumentPipeline> checks;

    private Fuzzer() {}

    /** Takes a folder to work in and the name of the file. Fills the folder {@code corpus} there from the fixtures. */
    public static void fuzzerInitialize(String[] arguments) {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        name = arguments[1];
        sandbox = Sandbox.withApp(folder.resolve("project"));
        checks = TARGETS.stream()
                .map(target -> sandbox.settings().target(target).open())
                .map(project ->
                        new DocumentPipeline(project, Inventory.of(project).sites(), project.rewriter()))
                .toList();
        Sandbox corpus = new Sandbox(folder.resolve("corpus"));
        SEEDS.stream()
                .flatMap(seeds -> Fixture.load(seeds).stream())
                .flatMap(fixture -> fixture.files().entrySet().stream())
                .filter(file -> file.getKey().endsWith(name.substring(name.indexOf('.'))))
                .forEach(file -> corpus.write("seed" + file.getValue().hashCode(), file.getValue()));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        List<? extends Problem> problems = DECLARATIONS.contains(name) ? verify(bytes) : checkAndRewrite(bytes);
        for (Problem problem : problems) {
            if (problem.rule() == Rule.UNREADABLE_FILE && problem.message().contains("which is a bug")) {
                throw new AssertionError(problem.message());
            }
        }
    }

    private static List<? extends Problem> verify(byte[] bytes) {
        try {
            return Cmdlink.of(sandbox.write(name, bytes).settings(), (level, message) -> {})
                    .verify()
                    .problems();
        } catch (CmdlinkException e) {
            return List.of();
        }
    }

    private static List<? extends Problem> checkAndRewrite(byte[] bytes) {
        Source source = new Source(sandbox.path(name), name, new String(bytes, UTF_8), Encoding.PLAIN_UTF_8);
        CheckedDocument document = checks.get(bytes.length % checks.size()).check(source.path(), file -> source);
        Edit.apply(
                source.text(),
                document.links().stream()
                        .flatMap(link -> link.edits().stream())
                        .distinct()
                        .toList());
        return document.problems();
    }
}
