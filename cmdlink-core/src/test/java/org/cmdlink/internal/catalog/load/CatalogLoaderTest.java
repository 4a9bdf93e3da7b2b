package org.cmdlink.internal.catalog.load;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.cmdlink.CmdlinkException;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in a catalog stops the run, with its place and how to mend it. */
class CatalogLoaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', quoteCharacter = '`', textBlock = """
            comands: {}                                     » cmdlink.yaml:1:1: unknown key 'comands'; did you mean 'commands'?
            version: 2↵novel: 1                             » cmdlink.yaml:1:10: this cmdlink reads catalogs of version 1, not '2'
            commands: [a]                                   » cmdlink.yaml:1:11: 'commands' must be a mapping
            commands:↵  a: {}↵  a: {}                       » cmdlink.yaml:3:3: duplicate key 'a'; it is first declared at cmdlink.yaml:2:3
            commands: {"g:a": {}}                           » 'g:a' can't be the name of a command
            commands: {a: {title: x                         » cmdlink.yaml:1:24: this is not valid YAML
            commands: {a: {href: {page}}}                   » 'href' must be text; put one that starts with { in quotes
            commands: {a: {scheme: yes}}                    » 'scheme' must be true or false, not 'yes'
            commands: {HTTPS: {scheme: true}}               » 'HTTPS' is a public scheme
            commands: {a: {label: "{p}"}}                   » 'a' has no parameter 'p'
            commands: {a: {replacedBy: bbbb}, bbb: {}}      » unknown command 'bbbb'; did you mean 'bbb'?
            commands: {a: {replacedBy: b}, b: {replacedBy: a}}            » 'replacedBy' forms a cycle
            commands: {a: {parameters: all}}                              » or the word any
            commands: {a: {parameters: [p]}}                              » write {name: p}
            commands: {a: {parameters: [{type: url}]}}                    » 'name' needs a value
            commands: {a: {parameters: [{name: p}, {name: p}]}}           » duplicate parameter 'p'
            commands: {a: {parameters: [{name: p, type: integr}]}}        » did you mean 'integer'?
            commands: {a: {parameters: [{name: p, type: enum}]}}          » an enum needs its 'values'
            commands: {a: {parameters: [{name: p, values: [x]}]}}         » 'values' belongs to the type enum
            commands: {a: {parameters: [{name: p, type: id, of: s}]}}     » unknown set 's'; declare it under 'sets'
            commands: {a: {parameters: [{name: p, pattern: "("}]}}        » is not a valid regular expression
            commands: {a: {parameters: [{name: p, type: file, root: x}]}} » there is no folder 'x'
            commands: {a: {parameters: [{name: p, type: number, default: x}]}} » the default of 'p' must be a number
            commands: {a: {orion: {page: p, token: t, parameter: q}}}     » 'a' has no parameter 'q'
            catalogs: {g: {commands: {a: {scheme: true}}}}↵commands: {a: {scheme: true}} » 'a' claims the scheme 'a' already
            sets: {s: [a, a]}                               » duplicate 'a' in 's'
            rules: {depreciated: off}                       » unknown rule 'depreciated'; did you mean 'deprecated'?
            rules: {deprecated: warn}                       » the choices are error, warning, off
            targets: {js: {function: "f()"}}                » 'function' must be the name of a function
            imports: [builtin:vscod]                        » did you mean 'builtin:vscode'?
            imports: [othr.yaml]                            » cmdlink.yaml:1:11: the import 'othr.yaml' does not exist; did you mean 'other.yaml'?
            imports: [notes.txt]                            » is not a catalog, manifest, jar or folder
            imports: [broken.json]                          » the import broken.json can't be read: it is not valid JSON at line 1
            imports: [other.yaml]                           » other.yaml:1:11: import cycle: cmdlink.yaml -> other.yaml -> cmdlink.yaml
            """)
    void anInvalidCatalogIsRefusedWithItsPositionAndAdvice(String catalog, String message) {
        Sandbox sandbox = new Sandbox(folder)
                .write("cmdlink.yaml", catalog.replace('↵', '\n'))
                .write("other.yaml", "imports: [cmdlink.yaml]")
                .write("notes.txt", "Notes.")
                .write("broken.json", "{\"contributes\": ");

        assertThatThrownBy(sandbox::verify).isInstanceOf(CmdlinkException.class).hasMessageContaining(message);
    }
}
