package org.cmdlink.internal.catalog.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vladsch.flexmark.parser.Parser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cmdlink.Settings;
import org.cmdlink.flexmark.CmdlinkExtension;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.run.editor.CommandRenamer;
import org.cmdlink.internal.run.editor.EditorSession;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A catalog at {@code META-INF/cmdlink.yaml} in an imported folder or jar, a dependency, or a converter's class path. */
class PackagedCatalogTest {
    private static final String CATALOG = "commands: {open: {parameters: [{name: path, type: file}]}}";

    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void writeLinks() {
        project = new Sandbox(folder).write("a.md", "[a](cmd:open?a.md)\n[b](cmd:gone)");
    }

    @Test
    void itClosesTheProjectsCatalogUnlessTheProjectSaysOtherwise() throws IOException {
        Path jar = jar(Map.of(PackagedCatalog.PATH, CATALOG));
        for (Settings settings : List.of(
                project.settings().imports(List.of("lib")), project.settings().dependencies(List.of(jar)))) {
            assertThat(Sandbox.problems(project.cmdlink(settings).verify())).containsExactly("a.md:2 unknown-command");
        }
        assertThat(project.console()).contains("declare it with @LinkCommand");
        project.write("cmdlink.yaml", "imports: [lib/my team.jar]\nclosed: false");
        assertThat(Sandbox.problems(project.verify())).containsExactly("a.md:2 unverified");
    }

    @Test
    void theKeyImportsClosesTheCatalogEvenIfTheImportDeclaresNothing() {
        project.write("cmdlink.yaml", "imports: [plugin.xml]").write("plugin.xml", "<idea-plugin/>");
        assertThat(project.verify().failed()).isTrue();
        assertThat(project.console()).contains("declares nothing");
    }

    @Test
    void inAJarItCanImportAnotherCatalogOfThatJar() throws IOException {
        jar(Map.of(PackagedCatalog.PATH, "imports: [../more/b.yaml, builtin:didact]", "more/b.yaml", CATALOG));
        project.write("cmdlink.yaml", "imports: [lib/my team.jar]");
        assertThat(Sandbox.problems(project.verify())).containsExactly("a.md:2 unknown-command");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "imports: [../../../outside.yaml]",
                "imports: ['FOLDER/outside.yaml']",
                "imports: [{files: '**.yaml'}]",
                "sets: {a: {files: 'FOLDER/outside.yaml'}}"
            })
    void inAJarItCanReadNothingOutside(String catalog) throws IOException {
        jar(Map.of(PackagedCatalog.PATH, catalog.replace("FOLDER", folder.toString())));
        project.write("cmdlink.yaml", "imports: [lib/my team.jar]").write("outside.yaml", CATALOG);
        assertThatThrownBy(project::verify)
                .hasMessageStartingWith("lib/my team.jar!/META-INF/cmdlink.yaml:1:")
                .hasMessageContaining("a catalog inside a jar can't");
    }

    @Test
    void aConverterReadsItFromItsClassPathOnlyIfThereIsNoCatalogFile() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        URL jar = jar(Map.of(PackagedCatalog.PATH, CATALOG)).toUri().toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, previous)) {
            thread.setContextClassLoader(loader);
            assertThatThrownBy(this::convert).hasMessageContaining("2 command links in 1 file: 1 error");
            project.write("cmdlink.yaml", "closed: true");
            assertThatThrownBy(this::convert).hasMessageContaining("2 errors");
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    @Test
    void noFrontEndPassesALinkOnAnExportOfEarlierSources() throws IOException {
        project.write("pom.xml", "")
                .write("cmdlink.yaml", "imports: [target/classes]")
                .write("a.md", "[=open a.md]_");
        assertThatThrownBy(project::verify).hasMessageContaining("'target/classes' has not been built");
        project.write("target/classes/A.class", "");
        assertThatThrownBy(project::verify).hasMessageContaining("give its module the goal 'export'");

        project.write("target/classes/" + PackagedCatalog.PATH, CATALOG)
                .write("src/A.java", "")
                .write("src/B.java", "");
        ExportStamp.write(project.path("target/classes"), CATALOG, List.of(project.path("src")));
        project.write("src/.A.java.swp", "");
        assertThat(project.verify().failed()).isFalse();

        Files.delete(project.path("src/B.java"));
        assertThatThrownBy(project::verify).hasMessageContaining("before its module's sources last changed");
        assertThatThrownBy(this::convert).hasMessageContaining("before its module's sources last changed");
        assertThat(new EditorSession(folder, new RawSettings(), Map.of()).configurationWarnings())
                .extracting(FileMessage::location)
                .containsExactly("cmdlink.yaml:1:11");
        assertThat(project.write("a.md", "No link.").verify().failed()).isFalse();
    }

    @Test
    void theEditorDoesNotRenameACommandInAnExport() {
        project.write("cmdlink.yaml", "imports: [classes]")
                .write("classes/" + PackagedCatalog.PATH, PackagedCatalog.EXPORT_HEADER + "\n" + CATALOG);
        EditorSession session = new EditorSession(folder, new RawSettings(), Map.of());
        assertThatThrownBy(() -> new CommandRenamer(session)
                        .spansToReplace(session.source(project.path("a.md")).orElseThrow(), 9, "read", List.of()))
                .hasMessageContaining("is declared in Java");
    }

    private void convert() throws IOException {
        Parser.builder()
                .extensions(List.of(CmdlinkExtension.create().withDocument(project.path("a.md"))))
                .build()
                .parse(project.read("a.md"));
    }

    private Path jar(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return project.write("lib/my team.jar", bytes.toByteArray()).path("lib/my team.jar");
    }
}
