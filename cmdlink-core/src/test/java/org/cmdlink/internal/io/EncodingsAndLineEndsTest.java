package org.cmdlink.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cmdlink.Problem;
import org.cmdlink.Result;
import org.cmdlink.testing.Fixture;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the same result as clean ones. */
class EncodingsAndLineEndsTest {
    private static final Map<String, String> FILES = Map.of(
            "cmdlink.yaml",
            """
            # Café
            commands:
              app.open: {parameters: [{name: FILE, type: enum, values: [é€]}]}
              app.old: {deprecated: true, replacedBy: app.open, parameters: [{name: FILE}]}
            """,
            "package.json",
            """
            {"name": "é", "engines": {"vscode": "*"}, "contributes": {
            \t"commands": [{"command": "ext.Init", "title": "é"}],
            \t"viewsWelcome": [{"view": "a", "contents": "é [a](command:ext.Init) [b](command:ext.Inti)"}]}}
            """,
            "plugin.xml",
            """
            <plugin>
            \t<extension point="org.eclipse.ui.commands"><command id="rcp.run" name="é"/></extension>
            </plugin>
            """,
            "mes pagés/a.md",
            "# Café\n\n-\t“é” [=app.open é€]_\n\n\t[a](cmd:app.old?FILE=é€) [b](CMD:rcp.rnu)\n",
            "mes pagés/B.ADOC",
            "= Café\n\n*\t“é” cmd:app.open[a,é€]\n\ncmd:app.old[a,é€]\n",
            "mes pagés/INDEX.RST",
            "Café\n====\n\n\t“é” [=app.open é€]_\n\n`a <cmd:app.old?FILE=é€>`__\n",
            "mes pagés/d.Html",
            "<p>“é”\n\t<A HREF=\"cmd:app.old?FILE=é€\">a</A>\n",
            "mes pagés/e.xml",
            "<cheatsheet title=\"é\">\n\t<command serialization=\"app.open(FILE=é€)\"/>\n</cheatsheet>\n");

    private static final Form CLEAN = new Form("UTF-8", false, "\n");

    @TempDir
    Path folder;

    record Form(String charset, boolean mark, String lineEnd) {
        byte[] save(String text) {
            return ((mark ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
        }
    }

    static List<Form> forms() {
        return List.of(
                new Form("UTF-8", true, "\n"),
                new Form("UTF-8", false, "\r\n"),
                new Form("UTF-8", false, "\r"),
                new Form("UTF-16LE", true, "\r\n"),
                new Form("UTF-16BE", true, "\n"),
                new Form("UTF-16LE", false, "\n"),
                new Form("UTF-32LE", true, "\n"),
                new Form("windows-1252", false, "\r\n"));
    }

    @Test
    void theCleanFilesHaveLinksAndProblems() {
        Result result = project(CLEAN).verify();

        assertThat(result.links()).hasSize(11);
        assertThat(Sandbox.problems(result))
                .containsExactlyInAnyOrder(
                        "mes pagés/a.md:5 deprecated",
                        "mes pagés/a.md:5 unknown-command",
                        "mes pagés/B.ADOC:5 deprecated",
                        "mes pagés/INDEX.RST:6 deprecated",
                        "mes pagés/d.Html:2 deprecated",
                        "package.json:3 unknown-command");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void verifyReportsTheSameInEveryEncoding(Form form) throws IOException {
        assertThat(report(project(form))).isEqualTo(report(project(CLEAN)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theFilesOfSitesAndHostsReadTheSame(Form form) {
        Fixture fixture = Fixture.load("readers").get(0);
        Sandbox project = new Sandbox(folder);
        fixture.files().forEach((name, text) -> project.write(name, form.save(text)));
        fixture.check(project.verify());
        project.cmdlink(project.settings().failOn("never").outputDirectory("out"))
                .rewrite();
        assertThat(new String(SourceReader.readBytes(project.path("out/sphinx/a.md")), Charset.forName(form.charset)))
                .contains("“é”", form.lineEnd + ":::")
                .doesNotContain("[=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG", "th-TH-u-nu-thai"})
    void theLocaleChangesNothing(String tag) throws IOException {
        String expected = report(project(CLEAN));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(report(project(CLEAN))).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void fixChangesNothingButTheLinks(Form form) {
        Sandbox project = project(form);

        project.cmdlink(project.settings()).fix();

        FILES.forEach((name, text) -> assertThat(project.path(name))
                .hasBinaryContent(form.save(name.endsWith(".yaml") ? text : text.replace("app.old", "app.open"))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void rewriteKeepsTheEncodingAndTheLineEnds(Form form) throws IOException {
        Sandbox clean = project(CLEAN);
        Sandbox saved = project(form);
        for (Sandbox project : List.of(clean, saved)) {
            project.cmdlink(project.settings()
                            .target("js")
                            .outputDirectory("out")
                            .failOn("never"))
                    .rewrite();
        }

        for (String name : List.of("a.md", "B.ADOC", "INDEX.RST", "d.Html")) {
            String expected = clean.read("out/mes pagés/" + name);
            assertThat(expected).contains("javascript:");
            assertThat(saved.path("out/mes pagés/" + name)).hasBinaryContent(form.save(expected));
        }
    }

    @Test
    void aDeclaredCharsetCounts() {
        Sandbox project = new Sandbox(folder)
                .write("cmdlink.yaml", "commands: {a: {parameters: [{name: b, type: enum, values: [я]}]}}");
        Map.of(
                        "a.html", "<meta charset=koi8-r><a href='cmd:a?b=я'>a</a>",
                        "a.xml", "<?xml version='1.0' encoding='KOI8-R'?><command serialization='a(b=я)'/>",
                        "a.rst", ".. -*- coding: koi8-r -*-\n\n[=a я]_")
                .forEach((name, text) -> project.write(name, text.getBytes(Charset.forName("KOI8-R"))));

        Result result = project.verify();

        assertThat(result.problems()).isEmpty();
        assertThat(result.links()).hasSize(3);
    }

    @Test
    void aLinkThatMayHaveBeenMisreadSaysSo() {
        Sandbox project = project(CLEAN).write("gbk.md", "[=app.open é]_".getBytes(Charset.forName("GBK")));

        assertThat(project.verify().problems())
                .filteredOn(problem -> problem.advice().orElse("").contains("read as Windows-1252"))
                .extracting(Problem::file)
                .containsExactly("gbk.md");
    }

    @Test
    void aNoBreakSpaceEndsACommandsName() {
        Sandbox project = project(CLEAN).write("pasted.md", "[=app.open\u00A0é€]_");

        Result result = project.cmdlink(project.settings().sources(List.of("pasted.md")))
                .verify();

        assertThat(result.problems()).isEmpty();
        assertThat(result.links()).hasSize(1);
    }

    private Sandbox project(Form form) {
        Sandbox project = new Sandbox(folder.resolve(String.valueOf(forms().indexOf(form))));
        FILES.forEach((name, text) -> project.write(name, form.save(text)));
        return project;
    }

    private static String report(Sandbox project) throws IOException {
        StringWriter json = new StringWriter();
        project.verify().write("json", json);
        return json + project.console();
    }
}
