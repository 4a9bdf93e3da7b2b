package org.cmdlink.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs cmdlink on a Java for Windows under Wine. The program and the project have spaces and accents in their paths. */
class WindowsIT {
    private static final String BROKEN = "dé jà.md:1:1: error: unknown command 'svae'";

    @TempDir
    static Path folder;

    private static Wine wine;
    private static Path tools;
    private static Path project;

    @BeforeAll
    static void installCmdlinkAndAProject() throws Exception {
        Tools.require("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "a UTF-8 locale");
        wine = new Wine(Files.createDirectory(folder.resolve("wine")));
        tools = Files.createDirectory(wine.driveC().resolve("mes outils préférés"));
        Packages.unpack(Packages.plainArchive(), tools);
        project = Files.createDirectory(wine.driveC().resolve("mon été"));
        Files.writeString(project.resolve("cmdlink.yaml"), "commands: {save: {}}");
        Files.writeString(project.resolve("dé jà.md"), "[=svae]_");
        Files.createDirectory(project.resolve("sub"));
        for (String name : List.of("a.md", "b.md", "文書.rst")) {
            Files.writeString(project.resolve("sub").resolve(name), "[=gone]_");
        }
    }

    @AfterAll
    static void stopWine() throws IOException {
        if (wine != null) {
            wine.close();
        }
    }

    @Test
    void everyFixtureGivesTheSameMessagesReportsAndFilesAsOnThisPlatform() throws Exception {
        List<Path> classPath = List.of(
                Tools.ROOT.resolve("cmdlink-core/target/test-classes"), tools.resolve("cmdlink/lib/cmdlink.jar"));
        String main = "org.cmdlink.testing.FixtureTranscript";
        Path here = Files.createDirectory(folder.resolve("fixtures"));
        Path there = Files.createDirectory(wine.driveC().resolve("fixtures"));
        String quick = "-XX:TieredStopAtLevel=1";

        Tools.run(
                        here,
                        Path.of(System.getProperty("java.home"), "bin/java"),
                        quick,
                        "-cp",
                        classPath.get(0) + File.pathSeparator + classPath.get(1),
                        main,
                        here)
                .assertSuccess();
        wine.run(
                        there,
                        wine.java(),
                        quick,
                        "-cp",
                        wine.pathOf(classPath.get(0)) + ";" + wine.pathOf(classPath.get(1)),
                        main,
                        there)
                .assertSuccess();

        assertThat(here.resolve("transcript.txt"))
                .content(UTF_8)
                .contains("[missing-file]", "▷ target/reports/report.json", "▷ out/.cmdlink-outputs");
        assertThat(there.resolve("transcript.txt"))
                .usingCharset(UTF_8)
                .hasSameTextualContentAs(here.resolve("transcript.txt"), UTF_8);
    }

    @Test
    void theBatchFileLeavesTheGlobOfAFlagToCmdlink() throws Exception {
        Tools.Exit exit = batchFile("verify", "--excludes", "sub/**");

        assertThat(exit.output()).startsWith(BROKEN).contains("Checked 1 command link in 1 file");
        assertThat(exit.status()).isEqualTo(1);
        assertThat(batchFile("verify", "--no-such-flag").status()).isEqualTo(2);
    }

    @Test
    void theBatchFileTakesPathsWithWildcardsSpacesAndAnyLetters() throws Exception {
        assertThat(batchFile("verify", "sub\\*.md").output()).contains("Checked 2 command links in 2 files");
        assertThat(batchFile("verify", project.resolve("dé jà.md"), "sub\\文書.rst")
                        .output())
                .contains(BROKEN, "sub/文書.rst:1:1: error", "Checked 2 command links in 2 files");
    }

    @Test
    void theBatchFileSaysWhenThereIsNoJava() throws Exception {
        ProcessBuilder command = batchFileCommand("verify");
        command.environment().put("JAVA_HOME", "C:\\none");

        Tools.Exit exit = wine.run(command);

        assertThat(exit.output()).contains("install Java 17 or newer");
        assertThat(exit.status()).isEqualTo(2);
    }

    @Test
    void theNpmLauncherPassesItsArgumentsAndTheExitStatus() throws Exception {
        Packages.unpack(Packages.npmPackage(), tools);

        Tools.Exit exit = wine.run(
                project,
                wine.node(),
                tools.resolve("package/cmdlink.cjs"),
                "verify",
                "--excludes",
                "sub/**",
                "dé jà.md",
                "sub\\");

        assertThat(exit.output()).startsWith(BROKEN).contains("Checked 1 command link in 1 file");
        assertThat(exit.status()).isEqualTo(1);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theLanguageServerUnderstandsTheUrisOfVsCode() throws Exception {
        String root = "file:///c%3A/mon%20%C3%A9t%C3%A9";
        String uri = root + "/d%C3%A9%20j%C3%A0.md";
        try (LspProcess server = new LspProcess(batchFileCommand("lsp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start())) {
            server.initialize("{}", "{}", URI.create(root));
            server.open(uri, 1, "[=save]_\n[=sav]_");

            assertThat(server.await("\"uri\":\"" + uri + "\"")).contains("unknown-command", "\"line\":1");
            assertThat(server.ask(
                            "textDocument/definition",
                            "{\"textDocument\":{\"uri\":\"" + uri + "\"},\"position\":{\"line\":0,\"character\":3}}"))
                    .containsIgnoringCase("/cmdlink.yaml");
        }
    }

    private static Tools.Exit batchFile(Object... arguments) throws IOException, InterruptedException {
        return wine.run(batchFileCommand(arguments));
    }

    /** Prepares to run {@code cmdlink} as a user does, with its folder on the path. */
    private static ProcessBuilder batchFileCommand(Object... arguments) {
        ProcessBuilder command = wine.command(
                project,
                Stream.concat(Stream.of("cmd", "/c", "cmdlink"), Stream.of(arguments))
                        .toArray());
        command.environment().put("WINEPATH", wine.pathOf(tools.resolve("cmdlink/bin")));
        return command;
    }
}
