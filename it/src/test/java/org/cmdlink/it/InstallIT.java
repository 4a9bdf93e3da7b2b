package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive that needs no Java and the npm packages, outside the checkout and with no Java on the path. */
class InstallIT {
    private static final String BROKEN = "a.md:1:1: error: unknown command 'svae'";

    @TempDir
    Path folder;

    private Path project;
    private Path path;

    @BeforeEach
    void layOutAProjectAndAPathWithoutJava() throws IOException {
        project = Files.createDirectory(folder.resolve("my project"));
        Files.writeString(project.resolve("cmdlink.yaml"), "commands: {save: {}}");
        Files.writeString(project.resolve("a.md"), "[=svae]_");
        path = Files.createDirectory(folder.resolve("bin"));
        for (String tool : List.of("sh", "cksum", "node", "npx")) {
            script(tool, "exec '" + Tools.find(tool) + "' \"$@\"");
        }
    }

    @Test
    void theArchiveStartsFromItsOwnClassesAtOnceAndWritesNoCache() throws Exception {
        Path command = Packages.unpack(Packages.standaloneArchive(), folder.resolve("my tools"));
        assertStartsFromArchivedClasses(command);
    }

    @Test
    void itsRuntimeHasAllThatAnyGoalNeeds() throws Exception {
        Path command = Packages.unpack(Packages.standaloneArchive(), folder);
        project = folder.resolve("sample");
        Tools.copy(Tools.ROOT.resolve("cmdlink-cli/src/main/sample"), project);
        Files.writeString(
                project.resolve("gbk.html"), "<meta charset=gbk><a href='cmd:file?path=文'>", Charset.forName("GBK"));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(project.resolve("a.jar")))) {
            jar.putNextEntry(new ZipEntry("plugin.xml"));
            jar.write(Files.readAllBytes(project.resolve("plugin.xml")));
        }
        for (String call : List.of(
                "verify --imports a.jar --reports sarif,junit,html",
                "fix --dry-run",
                "catalog",
                "rewrite --fail-on never --markdown-to-html --excludes a.html",
                "--version")) {
            Tools.Exit own = run(Stream.concat(Stream.of(command), Stream.of(call.split(" ", -1)))
                    .toArray());
            Tools.Exit plain = Tools.run(
                    project,
                    Stream.concat(Stream.of("env", "CI=1", Tools.CMDLINK), Stream.of(call.split(" ", -1)))
                            .toArray());
            assertThat(own).isEqualTo(plain);
            assertThat(own.status()).as(own.output()).isLessThan(2);
        }
    }

    @Test
    void npxRunsThePackagesWithNoScriptNoNetworkAndNoJava() throws Exception {
        Packages.npmInstall(project, Packages.npmPackage(), Packages.npmPlatformPackage());
        assertStartsFromArchivedClasses("npx", "--offline", "cmdlink");
    }

    @Test
    void thePlatformsWheelNeedsNoJava() throws Exception {
        assertStartsFromArchivedClasses(Packages.pipInstall(Packages.platformWheel(), folder.resolve("my venv"))
                .resolve("cmdlink"));
    }

    @Test
    void theWheelForAnyPlatformUsesTheJavaThatItFindsOrSaysWhatItNeeds() throws Exception {
        Path bin = Packages.pipInstall(Packages.plainWheel(), folder.resolve("my venv"));
        Files.writeString(project.resolve("mkdocs.yml"), "site_name: A\nplugins: [cmdlink]");
        Files.createDirectory(project.resolve("docs"));

        Tools.Exit without = run(bin.resolve("python"), "-m", "mkdocs", "build");

        assertThat(without.status()).isNotZero();
        assertThat(without.output())
                .contains("cmdlink: there is no java; install Java 17")
                .doesNotContain("Traceback");
        assertThat(run("JAVA_HOME=" + System.getProperty("java.home"), bin.resolve("cmdlink"), "verify")
                        .output())
                .startsWith(BROKEN);
    }

    @Test
    void onAnotherPlatformThePackageUsesTheJavaThatItFindsOrSaysWhatItNeeds() throws Exception {
        Packages.npmInstall(project, Packages.npmPackage());
        Tools.Exit without = run("npx", "--offline", "cmdlink", "verify");
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.output())
                .startsWith("cmdlink: there is no java; install Java 17 or newer or the npm package cmdlink-");
        assertThat(run("JAVA_HOME=" + System.getProperty("java.home"), "npx", "--offline", "cmdlink", "verify")
                        .output())
                .startsWith(BROKEN);
    }

    @Test
    void aRuntimeThatCannotRunFallsBackToTheInstalledJava() throws Exception {
        Packages.npmInstall(project, Packages.npmPackage(), Packages.npmPlatformPackage());
        run("sh", "-c", "for java in node_modules/cmdlink-*/runtime/bin/java; do echo '#!/no/loader' >$java; done")
                .assertSuccess();
        Tools.Exit exit = run("JAVA_HOME=" + System.getProperty("java.home"), "npx", "--offline", "cmdlink", "verify");
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.output()).contains(BROKEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_402-b06", "11.0.22+7", "16+36"})
    void aJavaThatIsTooOldIsNamed(String version) throws Exception {
        script("java", "echo 'openjdk full version \"" + version + "\"' >&2");
        assertThat(run(Tools.CMDLINK, "verify"))
                .isEqualTo(new Tools.Exit(2, "cmdlink: java is too old; install Java 17 or newer, or set JAVA_HOME\n"));
    }

    private void script(String name, String command) throws IOException {
        assertThat(Files.writeString(path.resolve(name), "#!/bin/sh\n" + command)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private void assertStartsFromArchivedClasses(Object... command) throws Exception {
        Tools.Exit exit = run(Stream.of(
                        Stream.of("CMDLINK_OPTS=-Xlog:class+load:file=classes.log"),
                        Stream.of(command),
                        Stream.of("verify"))
                .flatMap(words -> words)
                .toArray());
        assertThat(exit.output()).startsWith(BROKEN);
        assertThat(exit.status()).isEqualTo(1);
        assertThat(project.resolve("classes.log")).content().contains("VerifyGoal source: shared objects file");
        assertThat(folder.resolve(".cache")).doesNotExist();
    }

    private Tools.Exit run(Object... command) throws Exception {
        Stream<Object> bare = Stream.of(Tools.find("env"), "-i", "CI=true", "HOME=" + folder, "PATH=" + path);
        return Tools.run(project, Stream.concat(bare, Stream.of(command)).toArray());
    }
}
