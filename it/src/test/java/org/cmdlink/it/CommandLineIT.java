package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineIT {

    @TempDir
    Path folder;

    @Test
    void aLocaleThatIsNotInstalledBreaksNoPathWithAnAccent() throws Exception {
        String script =
                "name=$(printf 'caf\\303\\251') && mkdir $name && cd $name && echo '[x](command:noop)' >$name.md && exec \"$0\" verify $name.md";

        Tools.Exit exit = Tools.run(
                folder,
                Tools.find("env"),
                "-u",
                "LC_ALL",
                "-u",
                "LC_CTYPE",
                "LANG=xx_XX.UTF-8",
                "CI=true",
                "sh",
                "-c",
                script,
                Tools.CMDLINK);

        assertThat(exit.output()).isEqualTo("Checked 1 command link in 1 file: no problems.\n");
    }

    @Test
    void theUnpackedArchiveRunsFromAnywhereThroughALinkInAnyLocale() throws Exception {
        Packages.unpack(Packages.plainArchive(), folder.resolve("my tools"));
        Path command = Files.createSymbolicLink(folder.resolve("cmdlink"), Path.of("my tools/cmdlink/bin/cmdlink"));
        Path project = Files.createDirectory(folder.resolve("project"));
        Files.writeString(project.resolve("a.md"), "[x](didact://?commandId=vscode.didact.é)");

        Tools.Exit exit = Tools.run(
                project, Tools.find("env"), "LC_ALL=C", "XDG_CACHE_HOME=" + folder.resolve("cache"), command, "verify");

        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.output()).startsWith("a.md:1:1: error: unknown command 'vscode.didact.é'");
        assertThat(Tools.run(project, Tools.find("env"), "CI=true", command, "--version")
                        .output())
                .matches("cmdlink \\d.*\\n");
    }

    @Test
    void theClassesAreArchivedOnceAndARunDoesWithoutThem() throws Exception {
        Path cache = folder.resolve("cache");
        Object[] version = {Tools.find("env"), "CI=", "XDG_CACHE_HOME=" + cache, Tools.CMDLINK, "--version"};
        String expected = Tools.run(folder, version).output();
        Path archive;
        try (Stream<Path> files = Files.walk(cache)) {
            archive = assertThat(files.filter(Files::isRegularFile))
                    .singleElement()
                    .actual();
        }
        assertThat(expected).matches("cmdlink \\d.*\\n");
        assertThat(archive).isNotEmptyFile();

        FileTime date = Files.getLastModifiedTime(archive);
        Files.delete(archive);
        Files.setLastModifiedTime(Files.writeString(archive, "damaged"), date);
        assertThat(Tools.run(folder, version).output()).isEqualTo(expected);
        assertThat(archive).hasContent("damaged");

        version[2] = "XDG_CACHE_HOME=" + archive.resolve("unwritable");
        assertThat(Tools.run(folder, version).output()).isEqualTo(expected);
    }

    @Test
    void jarsWithAnotherDateAreArchivedAnewSinceJavaWouldRefuseTheOldArchive() throws Exception {
        Path command = Packages.unpack(Packages.plainArchive(), folder);
        Object[] verify = {
            Tools.find("env"),
            "CI=",
            "XDG_CACHE_HOME=" + folder.resolve(".cache"),
            "CMDLINK_OPTS=-Xshare:on",
            command,
            "verify"
        };
        Tools.run(folder, verify).assertSuccess();
        Files.setLastModifiedTime(folder.resolve("cmdlink/lib/cmdlink.jar"), FileTime.fromMillis(86_400_000));
        Tools.run(folder, verify).assertSuccess();
    }

    @Test
    void anInterruptedFixLeavesEachFileWholeAndNoOther() throws Exception {
        int count = 1000;
        String before = "[=old]_\n" + "Some text.\n".repeat(1000);
        Files.writeString(folder.resolve("cmdlink.yaml"), "commands: {old: {replacedBy: new}, new: {}}");
        Path docs = Files.createDirectory(folder.resolve("docs"));
        for (int i = 0; i < count; i++) {
            Files.writeString(docs.resolve(i + ".md"), before);
        }

        Process fix = new ProcessBuilder(Tools.find("env").toString(), "CI=true", Tools.CMDLINK.toString(), "fix")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (fix.isAlive() && Files.readString(docs.resolve("0.md")).equals(before)) {
            Thread.onSpinWait();
        }
        fix.destroy();
        fix.waitFor();

        assertThat(docs.resolve("0.md")).content().startsWith("[=new]_");
        try (Stream<Path> files = Files.list(docs)) {
            assertThat(files)
                    .hasSize(count)
                    .allSatisfy(file -> assertThat(file).content().isIn(before, before.replace("old", "new")));
        }
    }
}
