package org.cmdlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts that were written against a release keep working. Add to the calls at a release; never take from them. */
class ReleasedFlagsTest {
    private static final String OF_EVERY_GOAL =
            " a.md --sources a.md --includes *.md --excludes b.md --catalog own.yaml"
                    + " --imports builtin:didact --attributes a=b --encoding UTF-8 --target js --baseline known.txt";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "verify --fail-on warning --format text --reports sarif,junit,html,github,text --report-directory r",
                "verify --failOn never --format json --reportDirectory r",
                "rewrite --fail-on error --format sarif --reports json --report-directory r --output-directory o --markdown-to-html",
                "rewrite --outputDirectory o --markdownToHtml",
                "fix --fail-on error --format junit --dry-run",
                "fix --dryRun",
                "baseline --fail-on error --format github",
                "catalog --report-directory r",
                "verify --verbose --site none",
                "rewrite --verbose --site mkdocs",
                "fix --verbose --site none",
                "baseline --verbose --site none",
                "catalog --site none",
                "verify --markups qmd=markdown,txt=rst --markups note=asciidoc",
                "rewrite --markups qmd=mdx --markdown-to-html=false",
                "fix --markups qmd=html --dry-run=true",
                "baseline --markups qmd=xml",
                "catalog --markups qmd=markdown",
                "verify -h",
                "verify --help",
                "verify -V",
                "verify --version"
            })
    void everyReleasedFlagIsStillTaken(String call) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), "commands: {save: {}}");
        Files.writeString(folder.resolve("known.txt"), "cmdlink-baseline 1");
        Files.writeString(folder.resolve("a.md"), "[=save]_");
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);

        int status = Main.run(
                folder, List.of((call + OF_EVERY_GOAL).split(" ", -1)), Terminal.of(out, out, false, Map.of()));

        assertThat(status).as(printed.toString()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lsp --help", "lsp --stdio --help"})
    void theLanguageServerStillTakesItsFlags(String call) {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);

        int status = Main.run(folder, List.of(call.split(" ", -1)), Terminal.of(out, out, false, Map.of()));

        assertThat(status).as(printed.toString()).isZero();
        assertThat(printed.toString()).contains("cmdlink lsp");
    }
}
