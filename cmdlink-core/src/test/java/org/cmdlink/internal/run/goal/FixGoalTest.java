package org.cmdlink.internal.run.goal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixGoalTest {
    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void declareTheApp() {
        sandbox = Sandbox.withApp(folder);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            a.md   » [app.store] (cmd:app.store) [=app.store] [=app.svae]_ » [app.store](cmd:app.save) [=app.save]_ [=app.svae]_
            a.md   » [x](:app.store) [x](command : app.store) [x](cmd:app.save » [x](:app.save) [x](command:app.save) [x](cmd:app.save)
            a.md   » [x](didact://?error=app.store&commandId=app.store)   » [x](didact://?error=app.store&commandId=app.save)
            a.md   » [x](didact://?commandId='app.open'&text='a')         » [x](didact://?commandId=app.open&text=a)
            a.md   » [x](git/repository.html#/w?a=1&cloneRepository=ssh:a,b) » [x](git/repository.html#/w,a=1,cloneRepository=ssh:a%2Cb)
            a.html » <a href="javascript:executeCommand(%22app.store%22)"> » <a href="javascript:executeCommand(%22app.save%22)">
            a.adoc » cmd:app.store[x] didact://?commandId=app.open&text=a--b[x] » cmd:app.save[x] link:++didact://?commandId=app.open&text=a--b++[x]
            a.adoc » link:cmd:app.open?a$$b[x] link:cmd:app.open?c$$d[y]  » link:++cmd:app.open?a$$b++[x] link:++cmd:app.open?c$$d++[y]
            a.adoc » C++ link:cmd:app.open?it's[x]                        » C++ link:pass:c[cmd:app.open?it's][x]
            a.md   » cmd:app.open[Open,what=a b] (Save)[cmd:app.store]    » [Open](cmd:app.open?what=a%20b) [Save](cmd:app.save)
            a.md   » cmd:app.open[,a] link:cmd:app.save[Save]             » [=app.open a]_ [Save](cmd:app.save)
            a.md   » `Save <cmd:app.save>`_ cmd:app.save[Save,role=big]   » [Save](cmd:app.save) cmd:app.save[Save,role=big]
            a.adoc » See [Save](cmd:app.save) (Save)[cmd:app.save]        » See link:cmd:app.save[Save] link:cmd:app.save[Save]
            a.rst  » [Save](cmd:app.save) cmd:app.save[Save]              » `Save <cmd:app.save>`__ `Save <cmd:app.save>`__
            a.rst  » `x<:app.store>`_                                    » `x <:app.save>`_
            a.rst  » `x <:app.store>`                                     » `x <:app.save>`_
            """)
    void makesTheCertainRepairsAndASecondRunChangesNothing(String file, String before, String after)
            throws IOException {
        sandbox.write(file, before);
        sandbox.verify();
        assertThat(sandbox.console()).endsWith("run: cmdlink fix");

        fix();
        assertThat(sandbox.read(file)).isEqualTo(after);
        fix();
        assertThat(sandbox.read(file)).isEqualTo(after);
    }

    @Test
    void leavesADestinationThatGoesOnInTheNextLine() throws IOException {
        sandbox.write("a.md", "[x](cmd:app.open?one\ntwo) and\n\n[y](cmd:app.save\nand (so) on\n");

        fix();

        assertThat(sandbox.read("a.md"))
                .isEqualTo("[x](cmd:app.open?one\ntwo) and\n\n[y](cmd:app.save)\nand (so) on\n");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
        [A](command:app.save)            | [B](comando : app.save)           | [B](command:app.save)
        [A](command:app.save?{0})        | ［B］（命令：app.save？{0}）             | [B](command:app.save?{0})
        [A](command:app.save 'T')        | [B](command:app.save « T »)       | [B](command:app.save \\"T\\")
        [A](command:app.save)            | [B](command:app. sa ve)           | [B](command:app.save)
        [A](command:app.save)            | B C](command:app.save)            | [B C](command:app.save)
        Go [A](command:app.save)         | B C](command:app.save)            | B C](command:app.save)
        [A](command:app.save)            | [B](command:app.en registrer)     | [B](command:app.en registrer)
        [A](command:app.save)            | [B](comando:app.open)             | [B](comando:app.open)
        """)
    void fixesATranslationWhereItsBaseTextShowsTheRightLink(String base, String before, String after)
            throws IOException {
        sandbox.write("package.nls.json", "{\"a\": \"" + base + "\"}")
                .write("package.nls.fr.json", "{\"a\": \"" + before + "\"}");

        fix();

        assertThat(sandbox.read("package.nls.fr.json")).isEqualTo("{\"a\": \"" + after + "\"}");
    }

    @Test
    void removesThePrefixToSideOutsideAWalkthrough() throws IOException {
        String manifest = """
                {"contributes": {"viewsWelcome": [{"contents": "[x](command:toSide:app.save)"}]}}""";
        sandbox.write("package.json", manifest);

        fix();

        assertThat(sandbox.read("package.json")).isEqualTo(manifest.replace("toSide:", ""));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            a.md  » [x](cmd:app.open?a b) [=app.open "a]_ [x](cmd:app.save.
            a.md  » [=narrowed a]_ [=swapped a b]_
            a.md  » <!-- cmdlink-ignore -->↵[=app.store]_
            a.rst » ============= =↵[=app.store]_ x↵============= =
            """)
    void leavesWhatIsNotCertain(String file, String text) throws IOException {
        sandbox.write("base.yaml", sandbox.read("cmdlink.yaml"))
                .write(file, text.replace('↵', '\n'))
                .write("cmdlink.yaml", """
                imports: [base.yaml]
                commands:
                  narrowed: {replacedBy: app.save, parameters: [{name: a}]}
                  swapped: {replacedBy: new, parameters: [{name: a}, {name: b}]}
                  new: {parameters: [{name: b}, {name: a}]}
                """);

        fix();

        assertThat(sandbox.read(file)).isEqualTo(text.replace('↵', '\n'));
    }

    @Test
    void keepsPermissionsAndLinksAndLeavesNoOtherFile() throws IOException {
        sandbox.write(".real/a.md", "[=app.store]_");
        Files.setPosixFilePermissions(sandbox.path(".real/a.md"), PosixFilePermissions.fromString("r-xr-----"));
        Files.createSymbolicLink(sandbox.path("a.md"), sandbox.path(".real/a.md"));

        fix();

        assertThat(sandbox.path("a.md")).isSymbolicLink().hasContent("[=app.save]_");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(sandbox.path("a.md"))))
                .isEqualTo("r-xr-----");
        assertThat(sandbox.path(".real").toFile().list()).containsExactly("a.md");
    }

    @Test
    void aDryRunShowsTheDiffAndChangesNothing() throws IOException {
        sandbox.write("a.md", "One\n[=app.store]_\nThree\nFour\n");

        sandbox.cmdlink(sandbox.settings().dryRun(true)).fix();

        assertThat(sandbox.read("a.md")).contains("app.store");
        assertThat(sandbox.console()).isEqualTo("""
                --- a/a.md
                +++ b/a.md
                @@ -1,3 +1,3 @@
                 One
                -[=app.store]_
                +[=app.save]_
                 Three
                Would fix 1 problem in 1 file.""");
    }

    private void fix() {
        sandbox.cmdlink(sandbox.settings()).fix();
    }
}
