package org.cmdlink.internal.run.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A rename changes every use of a command and nothing else, or is refused. In the files, OLD is the command, and KEEP is an
 * equal text that is something else.
 */
class CommandRenamerTest {
    private static final String REGISTRATION = "registerCommand('OLD', run);\n";

    @TempDir
    Path folder;

    private final Map<String, String> files = new LinkedHashMap<>();
    private String id = "kiln.fire";

    @Test
    void changesEveryKindOfUseInTheManifest() throws IOException {
        manifest("""
                , "menus": {"view/title": [{"command": "OLD", "alt": "OLD", "when": "KEEP && !a"}]},
                "keybindings": [{"command": "-OLD"}, {"command": "runCommands", "args": {"commands": ["OLD", {"command": "OLD"}]}}],
                "debuggers": [{"variables": {"Pick": "OLD"}, "initialConfigurations": [{"program": "${command:OLD}"}]}],
                "views": {"scm": [{"id": "KEEP"}]},
                "configuration": {"properties": {"KEEP": {}}}
                """);
        files.put("package.nls.json", "{\"KEEP\": \"Fire\"}");
        files.put(".vscode/launch.json", "{\"program\": \"${command:OLD}\"}");

        assertRenamed();
    }

    @Test
    void changesTheCodeAndItsTestsButNoSettingOrContextKey() throws IOException {
        manifest("");
        files.put("src/ids.ts", "export enum Ids {Fire = 'OLD', Setting = 'KEEP'}");
        files.put("src/a.ts", """
                import {Ids} from './ids';
                function add(name, run) { commands.registerCommand(name, run); }
                add(Ids.Fire, run);
                item.command = 'OLD';
                show(`[Fire](command:${Ids.Fire}) or [fire](command:OLD)`, '${command:OLD}');
                const settings = workspace.getConfiguration();
                settings.get(Ids.Setting);
                commands.executeCommand('setContext', 'KEEP', true); // KEEP
                """);
        files.put("src/test/a.test.ts", "executeCommand('OLD'); check('[a](command:OLD)');");

        assertRenamed();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            a.ts   » const P = 'kiln'; executeCommand(`${P}.fire`);                 » a.ts:2:34; it may build the id from parts
            a.ts   » for (const name in {fire: 1}) registerCommand('kiln.' + name); » it may build the id from parts
            a.ts   » track('OLD');                                                  » a.ts:2:8; the code does not show
            a.ts   » const A = 'OLD'; executeCommand(A); setContext(A, true);       » both the command and a setting
            a.ts   » const A = 'OLD'; executeCommand(A); executeCommand(A + '.x');  » other ids are built from it
            A.java » String id = "OLD";                                             » A.java:2:14; cmdlink can't tell
            """)
    void refusesAndNamesAPlaceThatItIsUnsureAbout(String file, String text, String reason) {
        manifest("");
        files.put("a.ts", REGISTRATION);
        files.put(file, REGISTRATION.replace("'", file.equals("a.ts") ? "'" : "_") + text);

        assertThatThrownBy(this::assertRenamed)
                .isInstanceOf(CmdlinkException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void leavesAnotherChainCatalogsCommandAlone() throws IOException {
        id = "save";
        files.put("chain-config.xml", """
                <catalogs><catalog name="a"><command name="OLD"/></catalog>
                <catalog name="b"><command name="KEEP"/></catalog></catalogs>
                """);
        files.put("a.md", "[x](cmd:a:OLD) [x](cmd:b:KEEP)");

        assertRenamed();
    }

    @Test
    void changesThePositionOfAnEclipseMenuItem() throws IOException {
        files.put("plugin.xml", """
                <plugin><extension point="org.eclipse.ui.commands"><command id="OLD"/></extension>
                <extension point="org.eclipse.ui.menus"><menuContribution locationURI="menu:file?after=OLD">
                <command commandId="OLD"/></menuContribution></extension></plugin>
                """);

        assertRenamed();
    }

    @Test
    void changesTheHandlerOfAWebPage() throws IOException {
        files.put("cmdlink.yaml", "commands: {OLD: {}}");
        files.put("app.js", "cmdlink.register(\"OLD\", run);");

        assertRenamed();
    }

    @Test
    void changesAnotherWorkspaceFolderUnlessItHasItsOwnCommand() throws IOException {
        files.put("one/cmdlink.yaml", "commands: {OLD: {}}");
        files.put("two/cmdlink.yaml", "imports: [../one/cmdlink.yaml]");
        files.put("two/a.md", "[=OLD]_");
        files.put("three/a.md", "[x](command:OLD)");
        files.put("four/cmdlink.yaml", "commands: {KEEP: {}}");
        files.put("four/a.md", "[=KEEP]_");

        assertRenamed("one", "two", "three", "four");
    }

    private void manifest(String moreContributions) {
        files.put("package.json", """
                {"main": "a.js", "contributes": {"commands": [{"command": "OLD"}] %s}, "activationEvents": ["onCommand:OLD"]}
                """.formatted(moreContributions));
        files.put("main.ts", REGISTRATION);
    }

    private void assertRenamed() throws IOException {
        assertRenamed(".");
    }

    /** Renames the first OLD of the first file. */
    private void assertRenamed(String... projects) throws IOException {
        Sandbox sandbox = new Sandbox(folder);
        files.forEach((name, text) -> sandbox.write(name, withId(text, id)));
        List<EditorSession> sessions = Stream.of(projects)
                .map(name -> new EditorSession(sandbox.path(name), new RawSettings(), Map.of()))
                .toList();
        String first = files.keySet().iterator().next();
        Source file = sessions.get(0).source(sandbox.path(first)).orElseThrow();

        List<SourceSpan> spans = new CommandRenamer(sessions.get(0))
                .spansToReplace(file, file.text().indexOf(id) + 1, id + "d", sessions);

        for (Map.Entry<String, String> entry : files.entrySet()) {
            List<Edit> edits = spans.stream()
                    .filter(span -> span.source().path().equals(sandbox.path(entry.getKey())))
                    .map(span -> span.replaceWith(id + "d"))
                    .toList();
            assertThat(Edit.apply(sandbox.read(entry.getKey()), edits)).isEqualTo(withId(entry.getValue(), id + "d"));
        }
    }

    private String withId(String text, String command) {
        return text.replace("OLD", command).replace("KEEP", id);
    }
}
