package org.cmdlink.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The key {@code settings} of {@code cmdlink.yaml}, and the setting {@code markups}. */
class CatalogSettingsTest {
    private static final String BROKEN = "[x](cmd:nope)";

    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void writeDocuments() {
        project = new Sandbox(folder)
                .write(".git/HEAD", "")
                .write("docs/a.md", BROKEN)
                .write("docs/drafts/b.md", BROKEN)
                .write("notes/c.md", BROKEN);
    }

    @Test
    void theCatalogsSettingsApply() {
        catalog("{sources: docs, excludes: [docs/drafts/**], failOn: never}");

        Result result = project.verify();

        assertThat(Sandbox.problems(result)).containsExactly("docs/a.md:1 unknown-command");
        assertThat(result.failed()).isFalse();
    }

    @Test
    void aGlobAlsoStartsFromAFolderInSourcesWhereverTheRunStarts() {
        catalog("{sources: [docs], excludes: [drafts]}");
        assertThat(Sandbox.problems(project.verify())).containsExactly("docs/a.md:1 unknown-command");
        assertThat(new Sandbox(folder.resolve("docs/drafts"))
                        .verifyInRepository()
                        .problems())
                .isEmpty();
        assertThat(project.cmdlink(project.settings().sources(List.of("docs/drafts/b.md")))
                        .verify()
                        .problems())
                .isEmpty();
    }

    @Test
    void aGlobDoesNotStartFromAFolderThatARunMerelyStartsIn() {
        catalog("{excludes: [c.md]}");
        assertThat(new Sandbox(folder.resolve("notes")).verifyInRepository().problems())
                .hasSize(1);
        assertThat(project.cmdlink(project.settings().sources(List.of("notes/c.md")))
                        .verify()
                        .problems())
                .hasSize(1);
    }

    @Test
    void theUsersOwnSettingReplacesTheCatalogs() {
        catalog("{sources: [docs], excludes: [docs/drafts/**]}");

        assertThat(Sandbox.problems(project.cmdlink(project.settings().sources(List.of("notes")))
                        .verify()))
                .containsExactly("notes/c.md:1 unknown-command");
        assertThat(Sandbox.problems(project.cmdlink(project.settings().excludes(List.of("docs/a.md")))
                        .verify()))
                .containsExactly("docs/drafts/b.md:1 unknown-command");
    }

    @Test
    void theUsersAttributesAreAddedToTheCatalogs() {
        catalog("{sources: [a.adoc], attributes: {one: app.one, two: app.two, flag: true}}");
        project.write("a.adoc", "cmd:{one}[] cmd:{two}[]\nifdef::flag[cmd:app.flag[]]");

        Result result = project.cmdlink(project.settings().attributes(Map.of("two", "app.own")))
                .verify();

        assertThat(result.links()).extracting(Link::command).containsExactly("app.one", "app.own", "app.flag");
    }

    @Test
    void pathsStartFromTheCatalogsFolderWhenRunFromASubfolder() {
        catalog("{sources: [docs], excludes: [docs/drafts/**]}");

        assertThat(Sandbox.problems(new Sandbox(folder.resolve("docs")).verifyInRepository()))
                .containsExactly("a.md:1 unknown-command");
        assertThat(new Sandbox(folder.resolve("notes")).verifyInRepository().problems())
                .isEmpty();
    }

    @Test
    void theCatalogsBaselineAlsoServesASubfolder() {
        catalog("{baseline: known.txt}");
        project.cmdlink(project.settings()).baseline();

        assertThat(project.path("known.txt")).exists();
        assertThat(new Sandbox(folder.resolve("docs")).verifyInRepository().problems())
                .isEmpty();
    }

    @Test
    void theEditorUsesThemBeforeTheyAreSaved() {
        catalog("{}");
        Map<Path, String> unsaved = Map.of(project.path("cmdlink.yaml"), "closed: true\nsettings: {sources: [notes]}");

        assertThat(new EditorSession(folder, new RawSettings(), unsaved).problems())
                .extracting(problem -> problem.position().path())
                .containsExactly(project.path("notes/c.md"));
    }

    @Test
    void markupsMapsFurtherExtensionsWhichAreAlsoPages() {
        project.write(
                        "cmdlink.yaml",
                        "commands: {page: {parameters: [{name: to, type: page}]}}\nsettings: {sources: [book], markups: {qmd: markdown, .TXT: rst}}")
                .write("book/a.qmd", BROKEN + " [=page b]_")
                .write("book/b.qmd", "")
                .write("book/c.txt", "`x <cmd:nope>`_");

        assertThat(Sandbox.problems(project.verify()))
                .containsExactly("book/a.qmd:1 unknown-command", "book/c.txt:1 unknown-command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {exclude: [a]}          | did you mean 'excludes'
        {sources: [absent]}     | absent
        {markups: {qmd: markdwn}} | markdown
        {catalog: other.yaml}   | can't be stored in a catalog
        {dryRun: true}          | can't be stored in a catalog
        """)
    void aWrongSettingIsReportedAtItsLine(String settings, String cause) {
        catalog(settings);

        assertThatThrownBy(project::verify)
                .isInstanceOf(CmdlinkException.class)
                .hasMessageStartingWith("cmdlink.yaml:2:")
                .hasMessageContaining(cause);
    }

    private void catalog(String settings) {
        project.write("cmdlink.yaml", "closed: true\nsettings: " + settings);
    }
}
