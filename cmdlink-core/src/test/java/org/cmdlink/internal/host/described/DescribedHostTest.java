package org.cmdlink.internal.host.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Problem;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.editor.CommandRenamer;
import org.cmdlink.internal.run.editor.Completion;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.run.editor.Navigation;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links and names that a catalog describes, apart from what the fixture {@code described-links} checks. */
class DescribedHostTest {
    private static final String CATALOG = """
            imports: [{files: [app.js], pattern: 'add\\("([^"]+)"'}]
            commands:
              setting: {parameters: [{name: key, type: enum, values: [heat, all, a/b]}, {name: scope}]}
              lesson: {parameters: [{name: path, type: file}]}
              find: {href: "https://example.org/?q={q}&in={in}&n={n}#top", parameters: [{name: q}, {name: in}, {name: n, default: 5}]}
            links:
              - {address: "kiln://settings/all", command: save}
              - {address: "kiln://settings/{key}", command: setting}
              - {address: "kiln://lesson/{path}", command: lesson}
              - {address: "https://example.org/run/{command}"}
              - {pattern: '\\{% go (?<command>\\w+)', files: ["*.txt"]}
            """;

    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void writeTheApplication() {
        project = new Sandbox(folder.resolve("project"))
                .write("cmdlink.yaml", CATALOG)
                .write("app.js", "add(\"setting\");\nadd(\"lesson\");\nadd(\"save\");")
                .write("a b/c.txt", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '»', textBlock = """
            address » [x](cmd:setting?heat&a%20b+c)     » [x](kiln://settings/heat?scope=a%20b%2Bc)
            address » [x](cmd:setting?a/b)              » [x](kiln://settings/a%2Fb)
            address » [x](cmd:lesson?a%20b/c.txt)       » [x](kiln://lesson/a%20b/c.txt)
            address » [x](cmd:setting?all)              » [x](https://example.org/run/setting?key=all)
            address » [x](cmd:setting)                  » [x](https://example.org/run/setting)
            html    » [x](KILN://settings/heat/)        » [x](KILN://settings/heat/)
            html    » [x](cmd:find?q=a)                 » [x](https://example.org/?q=a&n=5#top)
            html    » [x](cmd:find?q=&in=b)             » [x](https://example.org/?q=&in=b&n=5#top)
            """)
    void rewritesALink(String target, String link, String rewritten) throws IOException {
        assertThat(project.write("a.md", link).rewrite(target).problems()).isEmpty();

        assertThat(project.read("out/a.md")).isEqualTo(rewritten);
    }

    @Test
    void theTargetRefusesWhatNoAddressCanCarry() {
        assertThat(Sandbox.problems(project.write("a.md", "[=save unnamed]_").rewrite("address")))
                .containsExactly("a.md:1 unsupported-by-target");
    }

    @Test
    void deletingAHandlerFailsItsLinks() {
        project.write("a.md", "[=lesson]_").write("app.js", "add(\"setting\"); add(\"save\");");

        assertThat(project.verify().problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("sources no longer have it");
    }

    @Test
    void deletingTheHandlerThatAnAddressNamesIsReportedAtThatAddress() {
        project.write("app.js", "add(\"setting\"); add(\"lesson\");");

        assertThatThrownBy(project::verify)
                .hasMessageStartingWith("cmdlink.yaml:7:")
                .hasMessageContaining("unknown command 'save'; the application's sources have no such command");
    }

    @Test
    void theAdviceForACommandThatTheSourcesLackDoesNotSuggestDeclaringIt() {
        project.write("cmdlink.yaml", "imports: [{files: [ids.txt]}]")
                .write("ids.txt", "save")
                .write("a.md", "[=export]_")
                .verify();

        assertThat(project.console())
                .contains("the application's sources have no such command")
                .doesNotContain("declare");
    }

    @Test
    void namesMayComeFromACheckoutBesideTheProject() {
        new Sandbox(folder).write("application/.git/HEAD", "").write("application/src/ids.txt", "save\r\n");
        project.write("cmdlink.yaml", "imports: [{files: ['../application/**.txt']}]")
                .write("a.md", "[=save]_ [=svae]_");

        assertThat(project.verify().problems())
                .singleElement()
                .extracting(Problem::suggestion)
                .isEqualTo(Optional.of("save"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            imports: [{files: [none/*.js]}]                           » no file matches 'none/*.js'
            imports: [{files: [app.js], pattern: 'none(a)'}]          » found no name in 'app.js' (1 file); the regular expression 'none(a)' matches nothing
            imports: [{files: [app.js], pattern: 'add'}]              » needs a group
            imports: [{files: ['{a'], pattern: '(a)'}]                » invalid glob
            sets: {a: {files: [app.js], pattern: '((.*)*\\s?){20}!'}} » more than the limit
            sets: {a: {pattern: '(a)'}}                               » 'files' needs a value
            links: [{pattern: '(', files: [a]}]                       » not a valid regular expression
            links: [{pattern: 'a', files: [a]}]                       » either with the key 'command' or with the group
            links: [{command: a}]                                     » either 'address' or 'pattern'
            links: [{address: '/run/{command}'}]                      » must start with a scheme
            links: [{address: 'kiln://{command'}]                     » a brace outside a placeholder
            links: [{address: 'kiln://{command}{a}'}]                 » some text between them
            links: [{address: 'kiln://{command}?a'}]                  » name=value
            links: [{address: 'https://{command}'}]                   » needs a fixed host
            links: [{address: 'kiln://a', command: svae}]             » did you mean 'save'?
            links: [{address: 'kiln://{key}', command: save}]         » 'save' has no parameter 'key'
            """)
    void aMistakeInTheCatalogIsReportedAtItsLine(String entry, String message) {
        project.write("cmdlink.yaml", "commands: {save: {}}\n" + entry);

        assertThatThrownBy(project::verify)
                .isInstanceOf(CmdlinkException.class)
                .hasMessageStartingWith("cmdlink.yaml:2:")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '»', textBlock = """
            a.md  » [x](kiln://settings/he        » heat
            a.md  » [x](kiln://lesson/app         » app.js
            a.md  » [x](https://example.org/run/le » lesson
            a.txt » {% go le                      » lesson
            """)
    void theEditorCompletesALink(String name, String typed, String offer) {
        EditorSession session = new EditorSession(project.write(name, typed).path("."), new RawSettings(), Map.of());

        assertThat(new Completion(session)
                        .offersAt(session.source(project.path(name)).orElseThrow(), typed.length()))
                .extracting(Completion.Offer::label)
                .containsExactly(offer);
    }

    @Test
    void theEditorLeadsToTheSourceAndNoticesAChangeThere() {
        Map<Path, String> unsaved = new HashMap<>();
        EditorSession session =
                new EditorSession(project.write("a.txt", "{% go save %}").path("."), new RawSettings(), unsaved);
        Source macro = session.source(project.path("a.txt")).orElseThrow();

        assertThat(new Navigation(session).definitions(macro, 7))
                .extracting(span -> span.source().name() + ":" + span.line())
                .containsExactly("app.js:3");
        assertThat(new CommandRenamer(session).spansToReplace(macro, 7, "keep", List.of()))
                .extracting(span -> span.source().name())
                .containsExactlyInAnyOrder("a.txt", "app.js", "cmdlink.yaml");

        unsaved.put(project.path("app.js"), "add(\"setting\"); add(\"keep\");");
        session.fileEdited(project.path("app.js"));
        assertThat(session.configurationError().orElseThrow().text()).contains("unknown command 'save'");
    }

    @Test
    void theCatalogPageShowsTheAddressAndTheUses() throws IOException {
        project.write("a.txt", "{% go lesson %}");

        assertThat(project.cmdlink(project.settings()).catalog()).content().contains("kiln://settings/heat", "a.txt");
    }
}
