package org.cmdlink.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.cmdlink.testing.Sandbox;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A problem points at the part that is wrong, as it is written, through every layer of escapes. */
class ProblemPositionTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '»', quoteCharacter = '´', textBlock = """
            a.md   » [=⟦app.svae⟧]_
            a.md   » [=⟦app.show⟧]_
            a.md   » > [=app.open "a \\" b"¶>   line=⟦x1⟧]_
            a.md   » [=app.open ⟦lnie⟧=1]_
            a.md   » [=app.open a ⟦what⟧=b]_
            a.md   » [=app.open a 1 ⟦b⟧ c]_
            a.md   » [x](cmd:app.open?%C3%A9\\)&amp;line=⟦&#120;%31⟧ "title")
            a.md   » [x](<:git:clone:⟦no url⟧>)
            a.md   » [x](fileref:⟦gone⟧)
            a.md   » [x](:⟦gti:clone⟧:x)
            a.md   » [x][r]¶¶[r]: cmd:⟦app.svae⟧
            a.md   » [x]⟦ ⟧(cmd:app.save)
            a.md   » [x](cmd:app.open?C:⟦\\.⟧m2)
            a.md   » [x](didact://?commandId=app.open&completion=Done&text=a+b%24%24⟦x%20y⟧&error=No)
            a.md   » [x](didact://?commandId=vscode.open&projectFilePath=⟦gone.txt⟧&completion=Done)
            a.md   » [x](didact://?commandId=⟦'app.save'⟧)
            a.md   » [x](didact://?⟦commandid⟧=app.save)
            a.md   » [x](command:app.open?%5B%22a%5C%22%22%2C%22⟦x%2531⟧%22%5D)
            a.md   » [x](command:app.open?["a",⟦{"b":[1]}⟧])
            a.md   » [x](git/repository.html#/a,b=c,cloneRepository=⟦x%20y⟧,d=e)
            a.adoc » :v: x1¶¶cmd:app.open[A \\] b,"c, d", line = ⟦{v}⟧]
            a.adoc » cmd:app.open[,⟦lnie⟧=1]
            a.adoc » |===¶|cmd:app.open[,a\\|b,"⟦x y⟧"]¶|===
            a.adoc » link:++cmd:app.open?a--b&line=⟦x⟧++[x]
            a.adoc » link:didact://?commandId=app.open&text=a⟦--⟧b[x]
            a.adoc » image::a.png[link="cmd:⟦app.svae⟧"]
            a.rst  » `x <cmd:app.open?a\\ b¶&line=⟦x⟧>`_
            a.html » <a href=" javascript:executeCommand(&quot;app.open(what=a%,b\\x41%20,line=⟦x%%)⟧)&quot;)">x</a>
            a.xml  » <command serialization="app.open(what=&lt;&amp;,⟦lnie⟧=1)"/>
            a.xml  » <a url="http://org.eclipse.ui.intro/execute?standby=true&amp;command=app.show%28view%3D⟦app.g%6Fne⟧%29"/>
            package.json » {"contributes": {"viewsWelcome": [{"contents": "\\u00e9\\n[x](command:app.open?[1,\\"⟦x⟧\\"])"}]}}
            package.json » {"contributes": {"walkthroughs": [{"steps": [{"completionEvents": ["onCommand:⟦app.svae⟧"]}]}]}}
            """)
    void theReportsMarkJustTheWrongPart(String file, String marked) throws IOException {
        String lines = marked.replace('¶', '\n');
        String text = lines.replaceAll("[⟦⟧]", "");
        Source source = new Source(folder.resolve(file), file, text, Encoding.PLAIN_UTF_8);
        int start = lines.indexOf('⟦');
        int end = lines.indexOf('⟧') - 1;
        Sandbox sandbox = Sandbox.withApp(folder).write(file, text);

        sandbox.cmdlink(sandbox.settings().reports(List.of("sarif", "html")).reportDirectory("target"))
                .verify();

        String range = "\":%d,\"%s\":%d,\"endLine\":%d,\"endColumn\":%d}";
        assertThat(sandbox.read("target/report.json"))
                .containsOnlyOnce("\"part\"")
                .contains(range.formatted(
                        source.line(start), "column", source.column(start), source.line(end), source.column(end)));
        assertThat(sandbox.read("target/report.sarif"))
                .contains(range.formatted(
                        source.line(start), "startColumn", source.column(start), source.line(end), source.column(end)));
        assertThat(Jsoup.parse(sandbox.read("target/report.html"))
                        .expectFirst("mark")
                        .wholeText())
                .isEqualTo(text.substring(start, end));
        assertThat(sandbox.console()).contains(" " + "^".repeat(end - start) + "\n");
    }
}
