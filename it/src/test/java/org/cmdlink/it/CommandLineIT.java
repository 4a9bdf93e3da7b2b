package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {
    @TempDir
    Path folder;

    @Test
    void theUnpackedArchiveRunsFromAnywhereThroughALinkInAnyLocale() throws Exception {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        try (DirectoryStream<Path> archives =
                Files.newDirectoryStream(Tools.ROOT.resolve("cmdlink-cli/target"), "*.tar.gz")) {
            assertThat(Tools.run(
                                    home,
                                    Tools.find("tar"),
                                    "xzf",
                                    archives.iterator().next())
                            .status())
                    .isZero();
        }
        Path command = Files.createSymbolicLink(folder.resolve("cmdlink"), Path.of("my tools/cmdlink/bin/cmdlink"));
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("a.md"), "[x](didact://?commandId=vscode.didact.é)");

        Tools.Exit exit = Tools.run(
                project, Tools.find("env"), "LC_ALL=C", "XDG_CACHE_HOME=" + folder.resolve("cache"), command, "verify");

        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.output()).startsWith("a.md:1:1: error: unknown command 'vscode.didact.é'");
        assertThat(Tools.run(project, command, "--version").output()).matches("cmdlink \\d.*\\n");
    }
}
