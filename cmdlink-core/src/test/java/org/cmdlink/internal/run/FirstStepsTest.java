package org.cmdlink.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user sees with no catalog, a wrong import, or a first page. */
class FirstStepsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cmd:app.save", "cmd:app.open?path=a&line=2", "cmd:app.open?a", "cmd:git:clone?url=a"})
    void withoutACatalogTheAdviceIsADeclarationThatMakesTheLinkValid(String url) {
        Sandbox project = new Sandbox(folder).write("a.md", "[x](" + url + ")");
        project.verify();
        Matcher advice = Pattern.compile("(?i)declare it in cmdlink.yaml, in the project folder: (.*})")
                .matcher(project.console());
        assertThat(advice.find()).as(project.console()).isTrue();

        project.write("cmdlink.yaml", advice.group(1));

        assertThat(project.verify().problems()).isEmpty();
    }

    @Test
    void anImportThatDeclaresNothingGetsAWarning() {
        Sandbox project = new Sandbox(folder)
                .write("cmdlink.yaml", "imports:\n  - tsconfig.json\n  - more.yaml\n  - empty")
                .write("tsconfig.json", "{\"compilerOptions\": {}}")
                .write("more.yaml", "external: [a]")
                .write("empty/notes.txt", "");

        assertThat(project.verify().failed()).isFalse();
        assertThat(project.console())
                .contains("cmdlink.yaml:2:5: the import 'tsconfig.json' declares nothing", "'empty' declares nothing")
                .doesNotContain("more.yaml");
    }

    @Test
    void aPageIsCopiedWithTheLocalFilesThatItRefersTo() {
        Sandbox project = Sandbox.withApp(folder)
                .write(
                        "a.md",
                        "[=app.save]_ [terms](terms.pdf) [page](b.md)\n\n<script type=module src='js/app.js?v=1'></script>\n<link rel=stylesheet href=a.css>")
                .write("js/app.js", "import {a} from './util.js'; // import './unused.js'")
                .write("js/util.js", "")
                .write("js/unused.js", "")
                .write("terms.pdf", "")
                .write("b.md", "")
                .write("a.css", "@font-face {src: url(fonts/a.woff2)}")
                .write("fonts/a.woff2", "");

        project.cmdlink(project.settings().target("js").markdownToHtml(true).outputDirectory("out"))
                .rewrite();

        assertThat(List.of("js/app.js", "js/util.js", "terms.pdf", "fonts/a.woff2"))
                .allMatch(name -> Files.exists(project.path("out/" + name)));
        assertThat(project.path("out/js/unused.js")).doesNotExist();
    }

    @Test
    void aScriptOutsideTheSourceFolderGetsAWarning() {
        Sandbox project = Sandbox.withApp(folder)
                .write("docs/a.html", "<script src='../app.js'></script>")
                .write("app.js", "");

        project.cmdlink(project.settings().sources(List.of("docs")).outputDirectory("out"))
                .rewrite();

        assertThat(project.console()).contains("docs/a.html loads app.js, which lies outside");
    }
}
