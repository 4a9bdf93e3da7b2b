package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each package must carry besides the program. */
class PackageContentsIT {
    private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";

    @TempDir
    Path folder;

    @Test
    void everyPackageOfTheCommandLineHasANoticeForEachLibrary() throws Exception {
        List<String> jars;
        try (Stream<Path> files = Files.list(Tools.ROOT.resolve("cmdlink-cli/target/cmdlink/lib"))) {
            jars = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("(?!cmdlink).*\\.jar"))
                    .toList();
        }
        List<String> plain = List.of(
                read(Packages.plainArchive(), "cmdlink/" + NOTICES),
                read(Packages.plainZip(), "cmdlink/" + NOTICES),
                read(Packages.npmPackage(), "package/" + NOTICES),
                read(Packages.plainWheel(), "cmdlink/program/" + NOTICES));
        List<String> standalone = List.of(
                read(Packages.standaloneArchive(), "cmdlink/" + NOTICES),
                read(Packages.npmPlatformPackage(), "package/" + NOTICES),
                read(Packages.platformWheel(), "cmdlink/program/" + NOTICES));

        assertThat(plain)
                .allSatisfy(notice -> assertThat(notice)
                        .contains(jars)
                        .contains("Vladimir Schneider", "Eclipse Public License - v 2.0")
                        .doesNotContain("OpenJDK"));
        assertThat(standalone)
                .allSatisfy(notice -> assertThat(notice).contains(jars).contains("OpenJDK"));
    }

    @Test
    void theDeclaredLicencesAreThoseOfTheNotice() throws Exception {
        for (Path tarball : List.of(Packages.npmPackage(), Packages.npmPlatformPackage())) {
            List<String> licences = read(tarball, "package/" + NOTICES)
                    .lines()
                    .filter(line -> line.startsWith("Licence: "))
                    .map(line -> line.substring("Licence: ".length()))
                    .toList();

            assertThat(manifestOf(tarball).get("license").string().orElseThrow().split(" AND ", -1))
                    .hasSameElementsAs(licences);
        }
    }

    @Test
    void theNpmPackagesHaveAReadmeAndTheLinuxOneNamesItsCLibrary() throws Exception {
        assertThat(read(Packages.npmPackage(), "package/README.md")).contains("npx cmdlink verify");
        assertThat(read(Packages.npmPlatformPackage(), "package/README.md")).doesNotContain("@");
        Json manifest = manifestOf(Packages.npmPlatformPackage());

        assertThat(manifest.get("libc").strings())
                .hasSize(manifest.get("os").strings().contains("linux") ? 1 : 0)
                .isSubsetOf("glibc", "musl");
    }

    @Test
    void theExtensionHasAManifestAReadmeAndANoticeForEachNpmPackage() throws Exception {
        Path vsix = Packages.vsix();
        List<String> packages;
        try (ZipFile zip = new ZipFile(vsix.toFile())) {
            packages = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("extension/node_modules/[^/]+/package\\.json"))
                    .map(name -> "the npm package " + name.split("/", -1)[2] + " ")
                    .toList();
        }

        assertThat(read(vsix, "extension.vsixmanifest")).contains("Id=\"cmdlink\"", "Content.Details");
        assertThat(read(vsix, "extension/readme.md")).contains("cmdlink.path");
        assertThat(packages).contains("the npm package vscode-languageclient ");
        assertThat(read(vsix, "extension/" + NOTICES)).contains(packages);
    }

    private Json manifestOf(Path tarball) throws Exception {
        return JsonReader.parse(read(tarball, "package/package.json")).orElseThrow();
    }

    private String read(Path archive, String entry) throws Exception {
        if (archive.toString().endsWith("gz")) {
            Tools.Exit exit = Tools.run(folder, Tools.find("tar"), "xzOf", archive, entry);
            exit.assertSuccess();
            return exit.output();
        }
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            return Files.readString(zip.getPath(entry));
        }
    }
}
