package org.cmdlink.internal.run.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportGoalTest {
    private static final String IMPORTS =
            "package app; import java.util.*; import org.cmdlink.catalog.*; import org.cmdlink.runtime.*;";
    private static final String NEVER_INITIALIZED = "static { if (true) throw new AssertionError(); }";

    @TempDir
    Path folder;

    private Sandbox project;

    @BeforeEach
    void createAProject() {
        project = new Sandbox(folder);
    }

    @Test
    void writesReadableYamlInAFixedOrderWithoutInitializingAClass() throws IOException {
        compile(
                "classes",
                "enum View { LIST, TRUE; " + NEVER_INITIALIZED + "} class Notes { " + NEVER_INITIALIZED + """
                @LinkCommand(value = "z.open", title = "Open: a note", replaces = "git:show")
                void open(@LinkParameter(type = ParameterType.FILE, title = "File") String path, Optional<Integer> line) {}
                @LinkCommand("a.view") static void show(View view, double zoom) {} }""");
        assertThat(export()).hasValue(PackagedCatalog.EXPORT_HEADER + """

                version: 1
                commands:
                  a.view:
                    title: a.view
                    parameters:
                    - name: view
                      type: enum
                      values: [list, 'true']
                      required: true
                    - {name: zoom, type: number, min: -1.7976931348623157E308, max: 1.7976931348623157E308, required: true}
                  z.open:
                    title: 'Open: a note'
                    parameters:
                    - {name: path, type: file, title: File, required: true}
                    - {name: line, type: integer, min: -2147483648, max: 2147483647}
                catalogs:
                  git:
                    commands:
                      show:
                        title: 'Open: a note'
                        parameters:
                        - {name: path, type: file, title: File, required: true}
                        - {name: line, type: integer, min: -2147483648, max: 2147483647}
                        replacedBy: z.open
                """);
    }

    @Test
    void theLinksAreCheckedAgainstTheExportWithFilesAndSetsFromTheImportingCatalog() throws IOException {
        compile("classes", """
                class Notes { @LinkCommand("open") void open(@LinkParameter(type = ParameterType.FILE) String path, Optional<Integer> line,
                    @LinkParameter(type = ParameterType.ID, of = "views") Optional<String> view) {} }""");
        export();
        project.write(
                        "cmdlink.yaml",
                        "imports: [classes]\nsets: {views: [list]}\ncommands: {open: {parameters: [{name: line, type: integer, min: 1}]}}")
                .write(
                        "a.md",
                        "[=open a.md 1 list]_\n[=open b.md]_\n[=open a.md 2147483648]_\n[=open a.md 0]_\n[=open a.md 1 grid]_");
        assertThat(Sandbox.problems(project.verify()))
                .containsExactly("a.md:2 missing-file", "a.md:3 bad-value", "a.md:4 bad-value", "a.md:5 unknown-id");
        assertThat(project.console()).contains("'line' must be a whole number from 1 up to 2147483647, not '0'");
    }

    @Test
    void aMethodThatIsInheritedFromALibraryCountsOnceAndAClassWithoutCommandsNeedNotLoad() throws IOException {
        compile("library", "class Base { @LinkCommand(\"quit\") public void quit() {} } class Absent {}");
        compile(
                "classes",
                "class A extends Base {} class B extends Base { @LinkCommand(\"quit\") public void quit() {} } class C extends Absent {}");
        Files.delete(project.path("library/app/Absent.class"));
        assertThat(export().orElseThrow()).containsOnlyOnce("quit:");
    }

    @Test
    void eachRunGivesItsProvidersAFreshFactory() throws IOException {
        compile("classes", """
                class Tools implements CatalogProvider { public void declare(CatalogFactory catalogs) {
                    Catalog tools = new Catalog();
                    tools.addIds("pens", List.of("red", "blue"));
                    tools.addCommand("draw", Command.titled("Draw"));
                    catalogs.addCatalog("tool", tools);
                    CatalogFactory.getInstance().addCatalog("leaked", tools);
                } }""");
        assertThat(export("app.Tools").orElseThrow()).contains("draw: {title: Draw}", "pens: [blue, red]");
        assertThat(export().orElseThrow()).doesNotContain("draw");
        assertThat(CatalogFactory.getInstance().getNames()).doesNotContain("leaked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        class A { @LinkCommand("a") void one() {} } class B { @LinkCommand("a") void two() {} } |       | the id 'a' is used twice, by app.A.one and by app.B.two
        class A { @LinkCommand("a") void one(float size) {} }                                   |       | app.A.one has the parameter 'size' of the unsupported type float
        class A {}                                                                              | app.B | the setting 'providers': there is no class app.B
        class A {}                                                                              | app.A | app.A does not implement org.cmdlink.catalog.CatalogProvider
        abstract class A implements CatalogProvider {}                                          | app.A | app.A must be a concrete class
        class A implements CatalogProvider { public void declare(CatalogFactory f) { f.getCatalog().getNames(); } } | app.A | the provider app.A failed at Source.java:1: java.lang.NullPointerException
        """)
    void aWrongDeclarationNamesItsClass(String source, String provider, String message) {
        compile("classes", source);
        assertThatThrownBy(() -> export(Stream.ofNullable(provider).toArray(String[]::new)))
                .isInstanceOf(CmdlinkException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aParameterWithoutANameIsToldBothWaysToGetOne() {
        compile("classes", "class A { @LinkCommand(\"a\") void one(String name) {} }", "-g");
        assertThatThrownBy(this::export).hasMessageContainingAll("app.A.one", "-parameters", "@LinkParameter");
    }

    @Test
    void withoutClassesNothingIsWritten() {
        assertThat(export()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCatalogThatIsWrittenByHandIsNeverReplaced() {
        compile("classes", "class A {}");
        project.write("classes/" + PackagedCatalog.PATH, "commands: {own: {}}");
        assertThat(export()).isEmpty();
        compile("classes", "class A { @LinkCommand(\"a\") void one() {} }");
        assertThatThrownBy(this::export).hasMessageContaining("was not written by cmdlink");
        assertThat(project.path("classes/" + PackagedCatalog.PATH)).hasContent("commands: {own: {}}");
    }

    private Optional<String> export(String... providers) {
        Path classes = project.path("classes");
        return new ExportGoal(List.of(classes), List.of(project.path("library")), List.of(providers), classes)
                .run(Console.SILENT);
    }

    private void compile(String output, String source) {
        compile(output, source, "-parameters");
    }

    private void compile(String output, String source, String option) {
        project.write("Source.java", IMPORTS + source);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + project.path("library");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                option,
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                project.path(output).toString(),
                                project.path("Source.java").toString()))
                .isZero();
    }
}
