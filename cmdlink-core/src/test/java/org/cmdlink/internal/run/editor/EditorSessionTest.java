package org.cmdlink.internal.run.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.Problem;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An open project against {@code verify}. */
class EditorSessionTest {
    private static final Map<String, List<String>> PIECES = Map.of(
            "a.md",
                    List.of(
                            "[=run a]_ ",
                            "[=walk]_\r\n",
                            "[x](command:d.a)\n",
                            "<!-- cmdlink-ignore -->\n",
                            "```\n",
                            "😀"),
            "sub dir/b.adoc", List.of("include::c.adoc[]\n\n", ":n: run\n\n", ":n: nope\n\n", "cmd:walk[]\n\n"),
            "sub dir/c.adoc", List.of("cmd:{n}[]\n\n", "// cmdlink-off\n\n", "cmd:run[,a,b]\n\n"),
            "cmdlink.yaml",
                    List.of("commands: {run: {parameters: [{name: a}]}}", "commands: {walk: {}}", "closed: false"),
            "package.json",
                    List.of(
                            "{\"contributes\": {\"commands\": [{\"command\": \"d.a\"}], \"viewsWelcome\": [{\"contents\": \"%w%\"}]}}",
                            "{\"contributes\": {\"commands\": [{\"command\": \"d.b\"}]}}", "{\"contributes\":"),
            "package.nls.json", List.of("{\"w\": \"[x](command:d.a)\"}", "{}"),
            "cmdlink-baseline.txt",
                    List.of("cmdlink-baseline 1\n", "cmdlink-baseline 1\na.md\tunknown-command\twalk\n"));

    @TempDir
    Path folder;

    private final Map<Path, String> unsaved = new HashMap<>();

    @Test
    void afterAnyEditsItsProblemsAreThoseOfVerify() {
        RandomText generator = new RandomText();
        Sandbox open = new Sandbox(folder.resolve("open"));
        Sandbox saved = new Sandbox(folder.resolve("saved"));
        List<String> names = PIECES.keySet().stream().sorted().toList();
        names.forEach(name -> Stream.of(open, saved)
                .forEach(project -> project.write(name, PIECES.get(name).get(0))));
        EditorSession session = new EditorSession(folder.resolve("open"), new RawSettings(), unsaved);
        int problems = 0;
        for (int i = 0; i < RandomText.samples(300); i++) {
            for (int edits = generator.upTo(2); edits > 0; edits--) {
                String name = generator.any(names);
                String text = generator.join(
                        name.matches(".*\\.(md|adoc)") ? 5 : 1, "", () -> generator.any(PIECES.get(name)));
                saved.write(name, text);
                unsaved.put(open.path(name), text);
                session.fileEdited(open.path(name));
            }
            assertThat(said(session.problems())).isEqualTo(said(saved.verify().problems()));
            problems += session.problems().size();
        }
        assertThat(problems).isGreaterThan(RandomText.leastYield(300));
    }

    @Test
    void aCatalogWithAMistakeShowsItAndTheLastGoodOneStays() {
        Sandbox project =
                new Sandbox(folder).write("cmdlink.yaml", "commands: {run: {}}").write("a.md", "[=run]_ [=nope]_");
        EditorSession session = new EditorSession(folder, new RawSettings(), unsaved);
        List<String> before = said(session.problems());

        unsaved.put(project.path("cmdlink.yaml"), "commands:\n  run: {titel: Run}");
        session.fileEdited(project.path("cmdlink.yaml"));

        assertThat(session.configurationError().map(FileMessage::location)).contains("cmdlink.yaml:2:9");
        assertThat(said(session.problems())).hasSize(1).isEqualTo(before);
    }

    private static List<String> said(List<? extends Problem> problems) {
        return problems.stream()
                .map(problem ->
                        problem.file() + ":" + problem.line() + ":" + problem.column() + " " + problem.message())
                .toList();
    }
}
