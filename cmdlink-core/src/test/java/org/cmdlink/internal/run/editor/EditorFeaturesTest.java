package org.cmdlink.internal.run.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion, navigation, renaming and quick fixes. A ‸ marks the cursor. */
class EditorFeaturesTest {
    private static final String CATALOG = """
            sets: {views: [left, "a, b"]}
            commands:
              app.open:
                title: Open
                description: Opens a file.
                parameters: [{name: path, type: file}, {name: view, type: id, of: views}]
              app.go: {parameters: [{name: page, type: page}, {name: at, type: anchor}, {name: how, type: enum, values: [fast]}]}
              app.old: {deprecated: true, replacedBy: app.open}
              app.again: {parameters: [{name: what, type: command}]}
            catalogs: {git: {commands: {clone: {}}}}
            """;

    @TempDir
    Path folder;

    private Sandbox project;
    private EditorSession session;
    private Source file;
    private int cursor;

    @BeforeEach
    void declare() {
        project = new Sandbox(folder)
                .write("cmdlink.yaml", CATALOG)
                .write("src/my file.txt", "")
                .write("guide/steps.md", "")
                .write("ext/package.json", """
                {"contributes": {"commands": [{"command": "d.run", "title": "Run"}], "keybindings": [{"command": "d.run"}], "configuration": {"properties": {"d.size": {}}}}}""");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            a.md   » It's [=app.op‸                                              » app.open       » app.open
            a.md   » [x](cmd:git:‸) and on                                       » git:clone      » clone
            a.md   » [x](cmd:app.open?v‸                                         » view           » view=
            a.md   » [x](cmd:app.open?path=src/‸                                 » src/my file.txt » src/my%20file.txt
            a.md   » [=app.open src/m‸]_                                         » src/my file.txt » "src/my file.txt"
            a.md   » [=app.go guide/‸                                            » guide/steps    » guide/steps
            a.md   » [=app.go how=‸                                              » fast           » fast
            a.md   » <a id="top"></a> [=app.go at=‸                              » top            » top
            a.md   » [x](command:workbench.action.openSettings?%22d.s‸           » d.size         » d.size
            a.md   » [x](didact://?commandId=d.‸                                 » d.run          » d.run
            a.adoc » Press cmd:app.o‸                                            » app.open       » app.open
            a.adoc » cmd:app.open[Open,view=‸                                    » a, b           » "a, b"
            a.rst  » `x <cmd:app.open?view=‸                                     » a, b           » a%2C%20b
            a.html » <a href="javascript:executeCommand('app.open(view=‸         » a, b           » a%, b
            a.html » <a href="javascript:executeCommand('app.open(‸              » view           » view=
            a.xml  » <cheatsheet><command serialization="org.eclipse.ui.file.saveA‸"/></cheatsheet> » org.eclipse.ui.file.saveAll » org.eclipse.ui.file.saveAll
            ext/a.ts » show("[x](command:d.‸");                                  » d.run          » d.run
            """)
    void completesAHalfTypedLinkWithTheEscapesOfItsPlace(String name, String text, String label, String inserted) {
        open(name, text);

        assertThat(new Completion(session).offersAt(file, cursor))
                .filteredOn(offer -> offer.label().equals(label))
                .extracting(Completion.Offer::text)
                .containsExactly(inserted);
    }

    @Test
    void offersNothingOutsideALink() {
        open("a.md", "Note: `[=app.‸`");

        assertThat(new Completion(session).offersAt(file, cursor)).isEmpty();
    }

    @Test
    void describesALinkAndLeadsToItsDeclarationAndBack() {
        project.write("b.rst", "[=app.open]_");
        open("a.md", "[x](cmd:app.o‸pen?view=a%2C%20b)");
        Navigation navigation = new Navigation(session);

        assertThat(navigation.describe(file, cursor).orElseThrow().text())
                .isEqualTo("app.open\nOpen\nOpens a file.\nview: \"a, b\"");
        SourceSpan declared = navigation.definitions(file, cursor).get(0);
        assertThat(FilePosition.of(declared.source(), declared.start())).hasToString("cmdlink.yaml:3:3");
        assertThat(navigation.references(declared.source(), declared.start(), false))
                .extracting(span -> span.source().name())
                .containsExactly("a.md", "b.rst");
    }

    @Test
    void renamesInTheManifestTheCodeAndEveryTranslation() {
        project.write("ext/a.ts", "registerCommand('d.run', run); // d.run")
                .write("ext/l10n/bundle.l10n.fr.json", "{\"[A](command:d.run)\": \"[B](command:d.run)\"}");
        open("a.md", "[x](command:d.r‸un) d.run");

        assertThat(new CommandRenamer(session).spansToReplace(file, cursor, "d.start", List.of()))
                .allMatch(span -> span.text().equals("d.run"))
                .extracting(span -> PathText.name(span.source().path()))
                .containsExactlyInAnyOrder(
                        "a.md", "a.ts", "package.json", "package.json", "bundle.l10n.fr.json", "bundle.l10n.fr.json");
    }

    @Test
    void renamesInCodeOutsideTheSourcesAndAWordOnlyWhereItIsACommand() {
        project.write("ext/a.ts", "registerCommand('go', go); setContext('go'); log('go on');")
                .write(
                        "ext/package.json",
                        "{\"contributes\": {\"commands\": [{\"command\": \"go\", \"icon\": {}, \"title\": \"Go\"}]}}");
        open("guide/a.md", "[x](command:g‸o)");
        RawSettings settings = new RawSettings();
        settings.setList(Setting.SOURCES, List.of("guide"));

        assertThat(new CommandRenamer(new EditorSession(folder, settings, Map.of()))
                        .spansToReplace(file, cursor, "start", List.of()))
                .extracting(span -> PathText.name(span.source().path()))
                .containsExactlyInAnyOrder("a.md", "a.ts", "package.json");
    }

    @Test
    void offersNoCommentThatWouldEndATable() {
        open("a.md", "| a |\n|---|\n| [=zzz]_ |‸");

        assertThat(new QuickFixes(session).fixesFor(session.problems().get(0), file))
                .isEmpty();
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '»', textBlock = """
            [=app.o‸pen]_                        » app.go » already
            [=app.o‸pen]_                        » a b    » is not a valid id
            [x](command:un‸do)                   » redone » builtin:vscode
            [=app.o‸pen]_ [x](cmd:app.%6Fpen)    » app.x  » does not spell
            [=app.o‸pen]_ [=app.again app.open]_ » app.x  » would have a new problem
            """)
    void refusesARenameThatWouldBeIncomplete(String text, String id, String reason) {
        open("a.md", text);

        assertThatThrownBy(() -> new CommandRenamer(session).spansToReplace(file, cursor, id, List.of()))
                .isInstanceOf(CmdlinkException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', textBlock = """
            a.md   » [=gti:clone]_             » [=git:clone]_                » <!-- cmdlink-ignore unknown-catalog -->
            a.md   » [x](cmd:app.open?view=a,b) » [x](cmd:app.open?view=a%2C%20b) » <!-- cmdlink-ignore unknown-id -->
            a.adoc » cmd:app.old[]             » cmd:app.open[]               » // cmdlink-ignore deprecated
            a.rst  » [=app.opne]_              » [=app.open]_                 » .. cmdlink-ignore unknown-command
            """)
    void aQuickFixRepairsOrSuppressesAProblem(String name, String text, String mended, String comment) {
        open(name, text + "‸");

        List<String> results = new QuickFixes(session)
                .fixesFor(session.problems().get(0), file).stream()
                        .map(fix -> Edit.apply(text, fix.edits()))
                        .toList();

        assertThat(results)
                .extracting(result -> result.lines().findFirst().orElseThrow())
                .containsExactly(mended, comment);
    }

    private void open(String name, String text) {
        cursor = text.indexOf('‸');
        project.write(name, text.replace("‸", ""));
        session = new EditorSession(folder, new RawSettings(), Map.of());
        file = session.source(project.path(name)).orElseThrow();
    }
}
