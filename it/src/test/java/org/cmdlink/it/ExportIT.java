package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A manual in one module links to the commands that another module exports. */
class ExportIT {
    private static final String SOURCE = "app/src/main/java/notes/Notes.java";
    private static final String PLUGIN = """
            <build><plugins>
              <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                <configuration><release>17</release><parameters>true</parameters></configuration></plugin>
              <plugin><groupId>org.cmdlink</groupId><artifactId>cmdlink-maven-plugin</artifactId><version>%s</version>
                <executions><execution><goals><goal>export</goal><goal>verify</goal></goals></execution></executions>
              </plugin>
            </plugins></build>""".formatted(Maven.VERSION);
    private static final String DEPENDENCY =
            "<dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency></dependencies>";
    private static final String ON_APP = DEPENDENCY.formatted("a", "app", "1");

    @TempDir
    Path folder;

    private Walkthrough project;

    @BeforeEach
    void writeABuildThatDeclaresBothGoalsInItsParent() throws IOException {
        project = new Walkthrough(folder);
        Tools.write(
                folder,
                Map.of(
                        "cmdlink.yaml",
                        "imports: [app/target/classes]\nlinks: [{address: 'notes://{name}', command: open}]",
                        "pom.xml",
                        Maven.pom(
                                "top",
                                "<packaging>pom</packaging><modules><module>manual</module><module>app</module></modules>"
                                        + PLUGIN),
                        "README.md",
                        "No links.",
                        "app/pom.xml",
                        Maven.childPom("app", DEPENDENCY.formatted("org.cmdlink", "cmdlink-runtime", Maven.VERSION)),
                        SOURCE,
                        "package notes; class Notes { @org.cmdlink.runtime.LinkCommand(\"open\") void open(String name) {} }",
                        "manual/pom.xml",
                        Maven.childPom("manual", "<packaging>pom</packaging>" + ON_APP),
                        "manual/a.adoc",
                        "[=open tea]_"));
    }

    @Test
    void noLinkPassesOnAnExportThatIsMissingOrOlderThanTheSources() throws Exception {
        assertFails(
                "cmdlink:verify",
                "manual: cmdlink.yaml:1:11: the import 'app/target/classes' has not been built; run 'mvn process-classes' first");
        assertFails("cmdlink:export", "Notes.java has not been compiled");
        assertThat(passes("verify"))
                .contains("Checked 1 command link in 1 file: no problems")
                .doesNotContain("cmdlink.yaml:", "Found no document");

        project.replace(SOURCE, "\"open\"", "value = \"read\", replaces = \"open\"");
        assertFails("-f manual cmdlink:verify", "was exported before its module's sources last changed");
        assertFails("cmdlink:export", "run 'mvn compile cmdlink:export'");
        passes("process-classes cmdlink:fix");
        assertThat(folder.resolve("manual/a.adoc")).hasContent("[=read tea]_");

        project.replace("pom.xml", "<release>", "<debug>true</debug><release>");
        assertFails("cmdlink:verify", "was exported before");
    }

    @Test
    void aManualThatIsBuiltFirstIsToldWhichDependencyToAdd() throws Exception {
        project.replace("manual/pom.xml", ON_APP, "");
        assertFails("verify", "add a dependency on a:app to the pom of manual");
    }

    @Test
    void scanDependenciesReadsTheExportOfAModuleOfTheSameBuild() throws Exception {
        Files.delete(folder.resolve("cmdlink.yaml"));
        assertFails("cmdlink:verify -Dcmdlink.scanDependencies", "app/target/classes has not been built");
        Files.writeString(folder.resolve("manual/b.md"), "[x](cmd:gone)");
        assertFails("verify -Dcmdlink.scanDependencies", "Checked 2 command links in 2 files: 1 error");
    }

    @Test
    void aProgramThatOnlyRequiresTheCoreStillReadsTheCatalogPackageOnTheModulePath() throws Exception {
        Tools.write(
                folder,
                Map.of(
                        "old/module-info.java", "module old { requires org.cmdlink; }",
                        "old/p/Main.java",
                                "package p; public class Main { public static void main(String[] none) { System.out.print(org.cmdlink.catalog.Command.titled(\"Save\").title()); } }"));
        String jars = Stream.of("cmdlink-core", "cmdlink-runtime")
                .map(name -> jarOf(name).toString())
                .collect(Collectors.joining(":"));
        assertThat(project.run("javac -p " + jars + " -d out old/*.java old/p/*.java && java -p out:" + jars
                                + " -m old/p.Main")
                        .output())
                .isEqualTo("Save");
    }

    @Test
    void theRuntimeIsSmallAndNeedsOnlyTheBaseOfJava() throws Exception {
        assertThat(Files.size(jarOf("cmdlink-runtime"))).isLessThan(100_000);
        assertThat(project.run("jdeps --list-deps --ignore-missing-deps " + jarOf("cmdlink-runtime"))
                        .output()
                        .strip())
                .isEqualTo("java.base");
        assertThat(passes("-X -pl app compile"))
                .containsPattern("-classpath \\S*/classes:\\S*/cmdlink-runtime-[^:]*\\.jar:? ");
    }

    private static Path jarOf(String module) {
        return Tools.ROOT.resolve(module + "/target/" + module + "-" + Maven.VERSION + ".jar");
    }

    private String passes(String arguments) throws Exception {
        Tools.Exit exit = Maven.INSTALLED.run(folder, arguments.split(" "));
        exit.assertSuccess();
        return exit.output();
    }

    private void assertFails(String arguments, String message) throws Exception {
        Tools.Exit exit = Maven.INSTALLED.run(folder, arguments.split(" "));
        assertThat(exit.output()).contains(message).doesNotContain("\tat ");
        assertThat(exit.status()).isOne();
    }
}
