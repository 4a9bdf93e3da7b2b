package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Releases a copy of the sources into a folder, as CONTRIBUTING.md describes, with a key that is made for the test. It compares
 * the result with this build's own, so run {@code mvn clean} first if you have deleted a resource since the last build.
 */
class ReleaseIT {
    private static final List<String> MODULES = List.of(
            "cmdlink-runtime",
            "cmdlink-core",
            "cmdlink-maven-plugin",
            "cmdlink-asciidoctor",
            "cmdlink-lsp",
            "cmdlink-cli");

    /** Matches the files that differ between builds: Java's class archive, and the wheel's list of checksums. */
    private static final String CLASS_ARCHIVE = ".*(\\.jsa|\\.aot|/RECORD)";

    @TempDir
    static Path folder;

    private static Path clone;
    private static Path repository;
    private static Path keys;

    @BeforeAll
    static void release() throws Exception {
        Tools.require(Files.exists(Tools.ROOT.resolve(".git")), "a Git work tree");
        clone = folder.resolve("another clone");
        for (String name : Tools.run(
                        Tools.ROOT, Tools.find("git"), "ls-files", "-z", "--cached", "--others", "--exclude-standard")
                .output()
                .split("\0", 0)) {
            if (Files.isRegularFile(Tools.ROOT.resolve(name))) {
                Files.createDirectories(clone.resolve(name).getParent());
                Files.copy(Tools.ROOT.resolve(name), clone.resolve(name));
            }
        }
        keys = Files.createDirectory(folder.resolve("keys"));
        gpg("--passphrase", "", "--quick-generate-key", "test@example.org", "ed25519")
                .assertSuccess();
        repository = folder.resolve("repository");
        maven(
                        clone,
                        "deploy",
                        "-Prelease,standalone",
                        "-Dquick",
                        "-pl",
                        "!it",
                        "-Dmaven.test.skip",
                        "-Dmaven.install.skip",
                        "-Dmaven.repo.local=" + System.getProperty("outerRepository"),
                        "-Dgpg.homedir=" + keys,
                        "-DaltDeploymentRepository=folder::" + repository.toUri(),
                        "-Drelease.url=https://example.org/home",
                        "-Drelease.repository=https://example.org/source.git",
                        "-Drelease.developer=Test",
                        "-Drelease.email=test@example.org")
                .assertSuccess();
    }

    @AfterAll
    static void stopTheKeyAgent() throws Exception {
        if (keys != null) {
            Tools.run(folder, Tools.find("gpgconf"), "--homedir", keys, "--kill", "all");
        }
    }

    @Test
    void eachModuleHasSignedJarsOfItsClassesSourcesAndJavadocAndACompletePom() throws Exception {
        for (String module : MODULES) {
            for (String ending : List.of("\\d\\.jar", "-sources\\.jar", "-javadoc\\.jar", "\\.pom")) {
                gpg("--verify", deployed(module, ending + "\\.asc"), deployed(module, ending))
                        .assertSuccess();
            }
            assertThat(deployed(module, "\\.pom"))
                    .content()
                    .contains(
                            "<url>https://example.org/home</url>",
                            "<connection>scm:git:https://example.org/source.git</connection>",
                            "<email>test@example.org</email>",
                            "<name>Apache-2.0</name>",
                            "<description>")
                    .doesNotContain("${");
            try (JarFile jar = new JarFile(deployed(module, "\\d\\.jar").toFile())) {
                assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
                        .matches("org\\.cmdlink(\\.[a-z]+)?");
            }
        }
        assertThat(entriesOf(deployed("cmdlink-core", "-javadoc\\.jar")).keySet())
                .contains("org/cmdlink/Settings.html")
                .noneMatch(name -> name.contains("internal"));
        assertThat(repository.resolve("org/cmdlink/cmdlink-packaging")).doesNotExist();
    }

    @Test
    void aReleaseWithoutThePublishersDetailsSaysWhichAreMissing() throws Exception {
        Tools.Exit exit = maven(
                clone,
                "validate",
                "-N",
                "-Prelease",
                "-Drelease.url=https://example.org",
                "-Dmaven.repo.local=" + System.getProperty("outerRepository"));

        assertThat(exit.status()).isNotZero();
        assertThat(exit.output())
                .contains("-Drelease.repository", "-Drelease.developer", "-Drelease.email")
                .doesNotContain("-Drelease.url");
    }

    @Test
    void theDeployedPluginWorksWithAnEmptyLocalRepository() throws Exception {
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("cmdlink.yaml"), "commands: {save: {}}");
        Files.writeString(project.resolve("a.md"), "[=svae]_");
        // The libraries come from the outer build's repository, which saves downloading them.
        Files.writeString(project.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
                  <pluginRepositories>
                    <pluginRepository><id>release</id><url>%s</url></pluginRepository>
                    <pluginRepository>
                      <id>outer</id><url>%s</url>
                      <releases><checksumPolicy>ignore</checksumPolicy></releases>
                      <snapshots><enabled>false</enabled></snapshots>
                    </pluginRepository>
                  </pluginRepositories>
                </project>
                """.formatted(
                        repository.toUri(),
                        Path.of(System.getProperty("outerRepository")).toUri()));
        Path version = deployed("cmdlink-maven-plugin", "\\.pom").getParent().getFileName();

        Tools.Exit exit = maven(
                project,
                "-Dmaven.repo.local=" + folder.resolve("empty"),
                "org.cmdlink:cmdlink-maven-plugin:" + version + ":verify");

        assertThat(exit.output()).contains("a.md:1:1", "unknown command 'svae'");
        assertThat(exit.status()).isEqualTo(1);
    }

    @Test
    void aBuildInAnotherFolderAndTimeZoneGivesTheSameBytes() throws Exception {
        List<Path> files = new ArrayList<>(
                List.of(Packages.plainArchive(), Packages.plainZip(), Packages.npmPackage(), Packages.plainWheel()));
        String version =
                deployed("cmdlink-core", "\\.pom").getParent().getFileName().toString();
        MODULES.forEach(module -> files.add(Tools.ROOT.resolve(module + "/target/" + module + "-" + version + ".jar")));

        for (Path file : files) {
            assertThat(entriesOf(inClone(file))).as("%s", file).isEqualTo(entriesOf(file));
            assertThat(Files.mismatch(inClone(file), file)).as("%s", file).isEqualTo(-1);
        }
    }

    @Test
    void thePackagesWithARuntimeDifferOnlyInJavasClassArchive() throws Exception {
        for (Path file :
                List.of(Packages.standaloneArchive(), Packages.npmPlatformPackage(), Packages.platformWheel())) {
            assertThat(List.copyOf(entriesOf(inClone(file)).entrySet()))
                    .as("%s", file)
                    .hasSizeGreaterThan(50)
                    .isEqualTo(List.copyOf(entriesOf(file).entrySet()));
        }
    }

    /** Returns the time and the checksum of each file in an archive, except the class archive, in the archive's order. */
    private static Map<String, String> entriesOf(Path archive) throws Exception {
        Map<String, String> entries = new LinkedHashMap<>();
        if (archive.toString().endsWith("gz")) {
            Path contents = Files.createTempDirectory(folder, "contents");
            for (String name : Tools.run(contents, Tools.find("tar"), "xzvf", archive)
                    .output()
                    .lines()
                    .toList()) {
                Path file = contents.resolve(name);
                if (Files.isRegularFile(file)) {
                    CRC32 checksum = new CRC32();
                    checksum.update(Files.readAllBytes(file));
                    entries.put(name, Files.getLastModifiedTime(file) + " " + checksum.getValue());
                }
            }
        } else {
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                zip.stream()
                        .forEach(entry -> entries.put(entry.getName(), entry.getTimeLocal() + " " + entry.getCrc()));
            }
        }
        entries.keySet().removeIf(name -> name.matches(CLASS_ARCHIVE));
        return entries;
    }

    private static Path inClone(Path file) {
        return clone.resolve(Tools.ROOT.relativize(file));
    }

    private static Path deployed(String module, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(repository.resolve("org/cmdlink").resolve(module))) {
            return assertThat(files.filter(file -> file.toString().matches(".*" + ending)))
                    .as("%s of %s", ending, module)
                    .singleElement()
                    .actual();
        }
    }

    private static Tools.Exit gpg(Object... arguments) throws IOException, InterruptedException {
        return Tools.run(
                folder,
                Stream.concat(Stream.of(Tools.find("gpg"), "--batch", "--homedir", keys), Stream.of(arguments))
                        .toArray());
    }

    private static Tools.Exit maven(Path project, Object... arguments) throws IOException, InterruptedException {
        Stream<Object> command = Stream.of(
                Tools.find("env"),
                "TZ=Asia/Tokyo",
                "JAVA_HOME=" + System.getProperty("java.home"),
                Tools.find("mvn"),
                "-B",
                "-ntp");
        return Tools.run(project, Stream.concat(command, Stream.of(arguments)).toArray());
    }
}
