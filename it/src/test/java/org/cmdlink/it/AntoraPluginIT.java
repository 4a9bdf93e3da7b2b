package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the Antora extension from the npm package as a writer does. */
class AntoraPluginIT {
    private static final String PLAYBOOK = """
            content: {sources: [{url: ., branches: HEAD, start_path: docs}]}
            ui: {bundle: {url: ./ui}}
            output: {dir: target/site}
            runtime: {log: {format: pretty}}
            antora: {extensions: [cmdlink/antora]}
            """;

    private static final String LAYOUT = """
            <head></head><h1>{{{page.title}}}</h1>
            <nav>{{#each page.navigation}}{{#each items}}<a href="{{url}}">{{{content}}}</a>{{/each}}{{/each}}</nav>
            {{{page.contents}}}
            """;

    @TempDir
    Path folder;

    @Test
    void onlyLinksChange() throws Exception {
        SiteProject project = SiteComparison.assertOnlyLinksDiffer(
                folder,
                Map.of(
                        "playbook.yml",
                        PLAYBOOK.replace("cmdlink/antora", "⟦cmdlink/antora¦⟧"),
                        "ui/layouts/default.hbs",
                        LAYOUT,
                        "docs/antora.yml",
                        "name: ROOT\nversion: ~\nnav: [modules/ROOT/nav.adoc]",
                        "docs/modules/ROOT/nav.adoc",
                        "* xref:b.adoc[⟦¦Use Undo here⟧]",
                        "docs/modules/ROOT/pages/index.adoc",
                        """
                        = Kiln

                        See xref:b.adoc[⟦¦Use Undo here⟧], ⟦[=lref b]_¦xref:b.adoc[b]⟧ and {missing}.

                        == Then ⟦cmd:undo[]¦https://example.org/[Undo]⟧

                        include::partial$part.adoc[]

                        ----
                        include::partial$⟦part¦sample⟧.adoc[]
                        include::⟦b¦partial$title⟧.adoc[]
                        ----
                        """,
                        "docs/modules/ROOT/pages/b.adoc",
                        "= Use ⟦cmd:undo[]¦https://example.org/[Undo]⟧ here\n",
                        "docs/modules/ROOT/partials/part.adoc",
                        "Or ⟦cmd:save[]¦https://example.org/[Save]⟧.\n",
                        "docs/modules/ROOT/partials/sample.adoc",
                        "Or cmd:save[].\n",
                        "docs/modules/ROOT/partials/title.adoc",
                        "= Use cmd:undo[] here\n"),
                site -> site.run("antora", "playbook.yml"),
                text -> text.replaceAll("\\[[\\d:.]+] WARN", "WARN"));

        assertThat(project.read("target/site/b.html")).contains("<h1>Use <a href=\"#cmd:undo\"");
    }

    @Test
    void otherBranchesAreCheckedAndRewrittenToo() throws Exception {
        SiteProject project = new SiteProject(folder)
                .write("playbook.yml", PLAYBOOK.replace("HEAD", "[main, v1]"))
                .write("ui/layouts/default.hbs", LAYOUT)
                .write("docs/antora.yml", "name: kiln\nversion: '1'\nasciidoc: {attributes: {id: undo}}")
                .write("docs/modules/ROOT/pages/index.adoc", "= A\n\ncmd:{id}[] [=lref old]_")
                .write("docs/modules/ROOT/pages/old.adoc", "= Old");
        project.git("add", ".");
        project.git("commit", "--message=First version");
        project.git("branch", "v1");
        Files.delete(project.folder.resolve("docs/modules/ROOT/pages/old.adoc"));
        project.replace("docs/antora.yml", "'1'", "'2'")
                .write("docs/modules/ROOT/pages/index.adoc", "= A\n\ncmd:save[]");

        project.run("antora", "--log-failure-level=warn", "playbook.yml").assertSuccess();

        assertThat(project.read("target/site/kiln/1/index.html")).contains("#cmd:undo", "href=\"old.html\"");
        assertThat(project.read("target/site/kiln/2/index.html")).contains("#cmd:save");

        Tools.Exit exit = project.replace("cmdlink.yaml", "undo:", "redo:").run("antora", "playbook.yml");
        assertThat(exit.status()).isNotZero();
        assertThat(exit.output())
                .contains("unknown command 'undo'", "docs/modules/ROOT/pages/index.adoc:3", "branch: v1");
    }
}
