package org.cmdlink.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import java.nio.file.Path;
import java.util.List;
import org.cmdlink.flexmark.CmdlinkExtension;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands that are built in code count as those of a catalog file do. */
class CommandTest {
    @TempDir
    Path folder;

    private final Catalog catalog = new Catalog();

    @AfterEach
    void clearTheFactory() {
        CatalogFactory.clear();
    }

    @Test
    void eachDetailOfAParameterIsChecked() {
        new Sandbox(folder).write("docs/near.txt", "");
        catalog.addCommand(
                "set",
                Command.titled("Set")
                        .withParameters(
                                Parameter.of("tag", ParameterType.STRING)
                                        .withPattern("v\\d")
                                        .withTitle("Tag"),
                                Parameter.of("theme", ParameterType.ENUM).withValues("light", "dark"),
                                Parameter.of("file", ParameterType.FILE).withRoot("document")));
        catalog.addCommand("free", Command.titled("Free").withAnyArguments());

        assertThat(rules("[=set v1 dark near.txt]_ [=free a b=c]_")).isEmpty();
        assertThat(rules("[=set 1]_ [=set v1 dim]_ [=set file=far.txt]_"))
                .containsExactly("bad-value", "bad-value", "missing-file");
    }

    @Test
    void aUrlAndALabelAreFilledFromDefaults() {
        catalog.addCommand(
                "manual",
                Command.titled("Manual")
                        .withDescription("It's \"the\" manual: #1")
                        .withLabel("Chapter {n}")
                        .withHref("https://example.org/{n}")
                        .withParameters(Parameter.of("n", ParameterType.INTEGER).withDefault("1")));

        assertThat(HtmlRenderer.builder().extensions(extensions()).build().render(parse("[=manual]_")))
                .contains("href=\"https://example.org/1\"", ">Chapter 1</a>");
    }

    private List<String> rules(String markdown) {
        return CmdlinkExtension.resultOf(parse(markdown)).orElseThrow().problems().stream()
                .map(problem -> problem.rule().id())
                .toList();
    }

    private Document parse(String markdown) {
        CatalogFactory.getInstance().setCatalog(catalog);
        return Parser.builder().extensions(extensions()).build().parse(markdown);
    }

    private List<CmdlinkExtension> extensions() {
        return List.of(CmdlinkExtension.create()
                .withDocument(folder.resolve("docs/a.md"))
                .withFailOn("never"));
    }
}
