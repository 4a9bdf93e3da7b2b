package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One declaration in the parent pom serves modules with and without documents. */
class ParentPomIT {
    private static final String PLUGIN = """
            <build><plugins><plugin>
              <groupId>org.cmdlink</groupId><artifactId>cmdlink-maven-plugin</artifactId><version>%s</version>
              <executions><execution><goals><goal>verify</goal></goals></execution></executions>
              <configuration>%s</configuration>
            </plugin></plugins></build>""";
    private static final String POM_PACKAGING = "<packaging>pom</packaging>";

    @TempDir
    Path folder;

    @BeforeEach
    void writeABuild() throws IOException {
        Tools.write(
                folder,
                Map.of(
                        "pom.xml",
                                Maven.pom(
                                        "top",
                                        POM_PACKAGING
                                                + "<modules><module>manual</module><module>engine</module></modules>"
                                                + plugin(
                                                        "<sources>docs</sources><catalog>conf/links.yaml</catalog><imports>conf/more.yaml</imports>")),
                        "conf/links.yaml", "commands: {save: {}}",
                        "conf/more.yaml", "commands: {quit: {}}",
                        "engine/pom.xml", Maven.childPom("engine", POM_PACKAGING),
                        "engine/README.md", "[Not among the sources](cmd:gone)",
                        "manual/pom.xml", Maven.childPom("manual", POM_PACKAGING),
                        "manual/docs/a.adoc", "cmd:save[] cmd:quit[]"));
    }

    @ParameterizedTest
    @EnumSource(names = {"V3_9", "V4"})
    void aModuleSkipsAnInheritedSourceThatItLacksAndFindsTheParentsFiles(Maven maven) throws Exception {
        assertThat(passes(maven, "verify"))
                .containsOnlyOnce("Checked")
                .contains("Checked 2 command links in 1 file: no problems");
        assertThat(passes(maven, "verify", "-pl", "engine")).contains("has none of the sources [docs]");
        assertThat(passes(maven, "verify", "-f", "engine")).contains("has none of the sources [docs]");

        Files.move(folder.resolve("manual/docs"), folder.resolve("manual/guide"));
        assertThat(maven.run(folder, "verify", "-pl", "engine").output())
                .contains("BUILD FAILURE", "'docs' does not exist");
    }

    @Test
    void aSourceThatAModuleNamesForItselfMustExistThere() throws Exception {
        Files.writeString(
                folder.resolve("engine/pom.xml"),
                Maven.childPom("engine", POM_PACKAGING + plugin("<sources>docs</sources>")));
        assertThat(Maven.INSTALLED.run(folder, "verify").output())
                .contains("on project engine: the setting 'sources': 'docs' does not exist");
    }

    @Test
    void maven4sSubprojectsInAnInactiveProfileAreSkipped() throws Exception {
        String pom = Maven.pom(
                "top",
                POM_PACKAGING + """
                <subprojects><subproject>manual</subproject></subprojects>
                <profiles><profile><id>all</id><subprojects><subproject>engine</subproject></subprojects></profile></profiles>""" + plugin("<catalog>conf/links.yaml</catalog><imports>conf/more.yaml</imports>"));
        Files.writeString(folder.resolve("pom.xml"), pom.replace("4.0.0", "4.1.0"));
        Files.writeString(
                folder.resolve("manual/pom.xml"),
                Maven.childPom("manual", POM_PACKAGING).replace("4.0.0", "4.1.0"));
        assertThat(passes(Maven.V4, "verify"))
                .contains("Checked 0 command links in 0 files", "Checked 2 command links");
    }

    @Test
    void theManualsSettingKeepsTheBuildCacheFromSkippingTheCheck() throws Exception {
        Files.createDirectories(folder.resolve(".mvn"));
        Files.writeString(folder.resolve(".mvn/extensions.xml"), """
                <extensions><extension><groupId>org.apache.maven.extensions</groupId>
                <artifactId>maven-build-cache-extension</artifactId><version>1.2.1</version></extension></extensions>""");
        String cache = "-Dmaven.build.cache.location=" + folder.resolve(".cache");
        passes(Maven.V3_9, "verify", cache);
        Files.writeString(folder.resolve("manual/docs/a.adoc"), "cmd:gone[]");
        assertThat(passes(Maven.V3_9, "verify", cache)).doesNotContain("Checked");

        Files.writeString(
                folder.resolve(".mvn/maven.config"),
                Walkthrough.blockWith("alwaysRunPlugins", Walkthrough.page("docs/maven.md")));
        assertThat(Maven.V3_9.run(folder, "verify", cache).output())
                .contains("unknown command 'gone'", "BUILD FAILURE");
    }

    private static String plugin(String configuration) {
        return PLUGIN.formatted(Maven.VERSION, configuration);
    }

    private String passes(Maven maven, String... arguments) throws Exception {
        Tools.Exit exit = maven.run(folder, arguments);
        exit.assertSuccess();
        return exit.output();
    }
}
