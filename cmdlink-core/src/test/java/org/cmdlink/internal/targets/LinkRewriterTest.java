package org.cmdlink.internal.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cmdlink.Rule;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkRewriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1} to {0}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            vscode        » cmd:app.open?50%25&3                             » command:app.open?%5B%2250%5Cu0025%22%2C3%5D
            vscode        » didact://?commandId=other.x&text=a&number=2&completion=Done » command:other.x?%5B%22a%22%2C2%5D
            vscode        » command:toSide:app.save                          » command:toSide:app.save
            didact        » command:other.x?[1,true]                         » didact://?commandId=other.x&number=1&json=true
            didact        » cmd:app.open?a$$b                                » didact://?commandId=app.open&json=%22a%24%24b%22
            didact        » didact://?commandId='app.save'&error=No          » didact://?commandId=app.save&error=No
            eclipse-help  » cmd:git:clone?url=a1:b                           » javascript:executeCommand(%22clone(url=a1:b)%22)
            eclipse-intro » cmd:app.open?5%25&1                              » http://org.eclipse.ui.intro/execute?command=app.open%28line%3D1%2Cwhat%3D5%25%25%29
            orion         » git/repository.html#/w?cloneRepository=ssh:a,b   » git/repository.html#/w,cloneRepository=ssh:a%2Cb
            js            » didact://?commandId=other.x&projectFilePath=setup.py » javascript:cmdlink.run(%22other.x%22,%5B%22setup.py%22%5D,%7B%22roots%22:%7B%220%22:%22workspace%22%7D%7D)
            """)
    void writesTheHostsOwnLink(String target, String href, String expected) throws IOException {
        Sandbox sandbox = Sandbox.withApp(folder).write("a.html", "<a href=\"" + href + "\">x</a>");

        assertThat(sandbox.rewrite(target).failed()).isFalse();
        assertThat(Html5.hrefs(sandbox.read("out/a.html"))).containsExactly(expected);
    }

    @ParameterizedTest(name = "{1} to {0}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            vscode       » cmd:app.open?line=3                                  » one before 'line' is missing
            vscode       » cmd:other.x?a=1                                      » 'a' has none
            vscode       » didact://?commandId=app.open&user=Name               » it can't ask the reader for 'Name'
            vscode       » didact://?commandId=other.x&projectFilePath=setup.py » starts from the workspace folder
            didact       » command:other.x?[1,2,3]                              » only one number and then one other value
            eclipse-help » cmd:other.x?a                                        » argument 1 has none
            orion        » cmd:app.save                                         » no page is bound to 'app.save'
            orion        » cmd:git:clone?ssh:a&2                                » for 'url'
            """)
    void saysWhyItCannotCarryACall(String target, String href, String reason) {
        Sandbox sandbox = Sandbox.withApp(folder).write("a.html", "<a href=\"" + href + "\">x</a>");

        assertThat(sandbox.cmdlink(sandbox.settings().target(target)).verify().problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.rule()).isEqualTo(Rule.UNSUPPORTED_BY_TARGET);
                    assertThat(problem.message()).contains(reason);
                });
    }

    @Test
    void keepsLinksInFilesThatOnlyOneHostReads() throws IOException {
        String sheet =
                "<cheatsheet><command serialization='app.save'/><link url='http://org.eclipse.ui.intro/execute?command=app.save'/></cheatsheet>";
        String manifest = "{\"contributes\": {\"viewsWelcome\": [{\"contents\": \"[x](command:app.save)\"}]}}";
        Sandbox sandbox = Sandbox.withApp(folder)
                .write("a.xml", sheet)
                .write("package.json", manifest)
                .write("a.dita", "<xref href='cmd:app.save'/>");

        assertThat(sandbox.rewrite("eclipse-help").links()).hasSize(4);

        assertThat(sandbox.read("out/a.xml")).isEqualTo(sheet);
        assertThat(sandbox.read("out/package.json")).isEqualTo(manifest);
        assertThat(sandbox.read("out/a.dita")).isEqualTo("<xref href='javascript:executeCommand(%22app.save%22)'/>");
    }

    @ParameterizedTest
    @CsvSource({"html, ../cmdlink.js, true", "eclipse-help, PLUGINS_ROOT/org.eclipse.help/livehelp.js, false"})
    void aPageLoadsTheScriptOfItsTarget(String target, String script, boolean written) throws IOException {
        Sandbox sandbox = Sandbox.withApp(folder).write("docs/a.md", "[=app.save]_");

        sandbox.cmdlink(sandbox.settings().target(target).markdownToHtml(true).outputDirectory("out"))
                .rewrite();

        assertThat(sandbox.read("out/docs/a.html")).contains("<script src=\"" + script + "\"></script>");
        assertThat(Files.exists(sandbox.path("out/cmdlink.js"))).isEqualTo(written);
    }
}
