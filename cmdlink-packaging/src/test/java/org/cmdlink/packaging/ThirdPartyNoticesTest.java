package org.cmdlink.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
    @TempDir
    Path folder;

    @Test
    void namesOnlyTheLibrariesThatThePackageHasWithTheirCopyrightsAndOwnNotices() throws IOException {
        jar("flexmark-util-ast-1.0.jar", "a/License.class");
        jar("gson-2.0.jar", "META-INF/NOTICE");
        jar("cmdlink-core-1.0.jar", "META-INF/LICENSE");

        assertThat(notice())
                .contains(
                        "flexmark-util-ast-1.0.jar",
                        "Copyright (c) 2015-2016, Atlassian",
                        "Redistributions in binary form")
                .contains("The text of META-INF/NOTICE", "TERMS AND CONDITIONS FOR USE")
                .doesNotContain("LSP4J", "Eclipse Public License", "cmdlink-core", "License.class", "${");
    }

    @Test
    void aJarWithoutAKnownLicenceFailsTheBuild() throws IOException {
        jar("gson-extras-1.0.jar", "META-INF/LICENSE");

        assertThatThrownBy(this::notice).hasMessageStartingWith("gson-extras-1.0.jar has no licence notice");
    }

    @Test
    void anNpmPackageNeedsALicenceFileHoweverDeepItIsInstalled() throws IOException {
        write("node_modules/a/package.json", "{\"name\": \"a\", \"version\": \"1\"}");
        write("node_modules/a/License.txt", "The terms of a");
        write("node_modules/a/lib/package.json", "{}");
        assertThat(notice()).contains("License.txt of the npm package a 1", "The terms of a");

        write("node_modules/a/node_modules/@b/c/package.json", "{\"name\": \"@b/c\", \"version\": \"2\"}");
        assertThatThrownBy(this::notice).hasMessageContaining("@b/c 2 has no licence file");
    }

    @Test
    void aJavaRuntimeNeedsItsLicence() throws IOException {
        write("runtime/lib/jrt-fs.jar", "");
        assertThatThrownBy(this::notice).hasMessageContaining("has no legal/java.base/LICENSE");

        write("runtime/legal/java.base/LICENSE", "");
        assertThat(notice()).contains("OpenJDK", "Classpath-exception");
    }

    private String notice() throws IOException {
        return ThirdPartyNotices.forContentsOf(List.of(folder));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private void jar(String name, String entry) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(("The text of " + entry).getBytes(UTF_8));
        }
    }
}
