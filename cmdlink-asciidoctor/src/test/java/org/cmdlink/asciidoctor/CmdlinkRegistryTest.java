package org.cmdlink.asciidoctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.OptionsBuilder;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.extension.IncludeProcessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.asciidoctor.jruby.internal.JRubyRuntimeContext;
import org.cmdlink.Cmdlink;
import org.cmdlink.Console;
import org.cmdlink.Settings;
import org.cmdlink.catalog.Catalog;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.catalog.Command;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Converts with the real Asciidoctor, which finds the extension by itself. */
class CmdlinkRegistryTest {
    private static final Asciidoctor ASCIIDOCTOR = Asciidoctor.Factory.create();
    private static final List<String> LOG = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void listen() {
        ASCIIDOCTOR.registerLogHandler(
                record -> LOG.add(record.getSeverity() + " " + record.getCursor() + ": " + record.getMessage()));
    }

    @BeforeEach
    void declareCommands() throws IOException {
        LOG.clear();
        CatalogFactory.clear();
        write("cmdlink.yaml", """
                commands:
                  save: {title: Save}
                  say: {parameters: [{name: what}]}
                  name: {parameters: [{name: title}]}
                  ref: {href: "https://example.org/{path}", label: "{path:name}", parameters: [{name: path}]}
                """);
    }

    @Test
    void theSettingsInTheCatalogApply() throws IOException {
        write("cmdlink.yaml", "commands: {save: {}}\nsettings: {target: vscode}");

        assertThat(links(convert("cmd:save[]")))
                .extracting(link -> link.attr("href"))
                .containsExactly("command:save");
    }

    @Test
    void argumentsArriveAsTyped() throws IOException {
        List<Element> links = links(
                convert(
                        "cmd:ref[,src/__init__.py] cmd:say[x,it's a--b & \"c\"] [=say $$a$$]_ link:cmd:say?a[x] git-cmd:no[] \\cmd:no[]"));

        assertThat(links)
                .extracting(link -> link.attr("href"))
                .containsExactly(
                        "https://example.org/src%2F__init__.py",
                        "#cmd:say?what=it%27s%20a--b%20%26%20%22c%22",
                        "#cmd:say?what=%24%24a%24%24",
                        "#cmd:say?what=a");
        assertThat(links.get(0).text()).isEqualTo("__init__.py");
        assertThat(links.get(0).parent().text()).endsWith("git-cmd:no[] cmd:no[]");
        assertThat(LOG).isEmpty();
    }

    @Test
    void labelsKeepTheirFormattingAndLinkOptionsWork() throws IOException {
        List<Element> links = links(
                convert("cmd:save[\"*Bold*, `x=1`\",role=big,title=\"A, <b>\",window=_blank] cmd:name[x,title=T]"));

        assertThat(links.get(0).html()).isEqualTo("<strong>Bold</strong>, <code>x=1</code>");
        assertThat(Stream.of("class", "title", "target").map(links.get(0)::attr))
                .containsExactly("cmdlink big", "A, <b>", "_blank");
        assertThat(links.get(1).attr("href")).isEqualTo("#cmd:name?title=T");
        assertThat(links.get(1).hasAttr("title")).isFalse();
    }

    @Test
    void worksInTitlesListsCellsNestedDocumentsAndEachInclusion() throws IOException {
        write(
                "docs/parts/p.adoc",
                "no\n// tag::t[]\n= Part\n\ncmd:say[,{n}]\n\ninclude::q.adoc[]\n// end::t[]\ncmd:no[]\n");
        write("docs/parts/q.adoc", "cmd:say[,q]\n\ninclude::plain.adoc[]\n");
        write("docs/parts/plain.adoc", "Plain text.\n");

        String html = convert("""
                :n: 1

                == cmd:say[,title]

                * cmd:say[,item]

                |===
                |cmd:say[,cell] a|include::parts/q.adoc[]
                |===

                include::parts/p.adoc[tag=t,leveloffset=+2]

                :n: 2

                include::parts/p.adoc[tag=t,leveloffset=+2]
                """);

        assertThat(links(html))
                .extracting(link -> link.attr("href").replace("#cmd:say?what=", ""))
                .containsExactly("title", "item", "cell", "q", "1", "q", "2", "q");
        assertThat(html).contains("<h3", "Plain text.").doesNotContain("cmd:no");
        assertThat(LOG).isEmpty();
    }

    @Test
    void logsEveryProblemWithItsRealPlaceAndThenFailsAsVerifyDoes() throws IOException {
        write("docs/p.adoc", "One\ntwo cmd:save[x,y]\n");

        assertThatThrownBy(() -> convert("First\nsecond cmd:svae[]\n\ninclude::p.adoc[]\n\ncmd:say[,{unset}]"))
                .hasStackTraceContaining("docs/a.adoc:2:8: error: unknown command 'svae'");

        assertThat(LOG)
                .hasSize(3)
                .first()
                .isEqualTo("ERROR docs/a.adoc: line 2: unknown command 'svae'; did you mean 'save'? [unknown-command]");
        assertThat(Cmdlink.of(Settings.forProject(folder), Console.SILENT)
                        .verify()
                        .problems())
                .zipSatisfy(
                        LOG,
                        (problem, logged) -> assertThat(logged)
                                .contains(problem.file() + ": line " + problem.line() + ": " + problem.message()));
    }

    @Test
    void theCatalogsPatternsAreCheckedInTheDocumentAndInTheLinesThatItIncludes() throws IOException {
        write("cmdlink.yaml", "commands: {save: {}}\nlinks: [{pattern: '%go (?<command>\\w+)', files: '**.adoc'}]");
        write("docs/p.adoc", "%go skipped\n%go included\n");
        assertThatThrownBy(() -> convert("%go save\n%go own\n\ninclude::p.adoc[lines=2]"))
                .hasStackTraceContaining("2 errors");
        assertThat(LOG)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("ERROR docs/a.adoc: line 2: unknown command 'own'"),
                        second ->
                                assertThat(second).startsWith("ERROR docs/p.adoc: line 2: unknown command 'included'"));
    }

    @Test
    void aDocumentThatIsGivenAsTextIsNamedAsAsciidoctorNamesIt() {
        assertThatThrownBy(() -> ASCIIDOCTOR.convert(
                        "\ncmd:svae[]",
                        Options.builder().baseDir(folder.toFile()).build()))
                .hasStackTraceContaining("<stdin>:2:1: error:");
        assertThat(LOG).singleElement().asString().startsWith("ERROR <stdin>: line 2: ");
    }

    @Test
    void attributesOverrideTheCatalogTheTargetAndWhatFails() throws IOException {
        write("other.yaml", "commands: {other: {}}");

        String html = convert(
                "= T\n:cmdlink-catalog: ../other.yaml\n:cmdlink-target: js\n\ncmd:other[] cmd:a:b:c[]",
                options()
                        .attributes(Attributes.builder()
                                .attribute("cmdlink-fail-on", "never")
                                .build()));

        assertThat(html).contains("javascript:cmdlink.run(%22other%22", "cmd:a:b:c[]");
        assertThat(LOG).singleElement().asString().contains("malformed-link");
    }

    @Test
    void otherBackEndsGetAPlainLinkOrTheLabel() throws IOException {
        String docbook = convert(
                "cmd:save[] and cmd:say[*this*,x] and cmd:ref[the source,a]",
                options().backend("docbook5"));

        assertThat(docbook)
                .isEqualTo(
                        "<simpara>Save and <emphasis role=\"strong\">this</emphasis> and <link xl:href=\"https://example.org/a\">the source</link></simpara>");
    }

    @Test
    void otherBackEndsGetAnImageWithoutItsLinkAndALabelWithItsMacros() throws IOException {
        String docbook = convert(
                ":experimental:\n\nimage:a.png[A,link=cmd:save] cmd:save[kbd:[Ctrl+\\]]]\n\n[link=cmd:save]\nimage::b.png[B]",
                options().backend("docbook5"));
        assertThat(docbook)
                .contains("a.png", "b.png", "<keycap>]</keycap></keycombo></simpara>")
                .doesNotContain("cmd:");
    }

    @Test
    void otherBackEndsKeepTheLinksThatTheTargetAddressCanWrite() throws IOException {
        write(
                "cmdlink.yaml",
                "commands: {save: {}, quit: {}}\nlinks: [{address: 'kiln://save', command: save}]\nsettings: {target: address}");
        assertThat(convert(
                        "cmd:save[Save] cmd:quit[Quit] link:kiln://save[Again]",
                        options().backend("docbook5")))
                .isEqualTo(
                        "<simpara><link xl:href=\"kiln://save\">Save</link> Quit <link xl:href=\"kiln://save\">Again</link></simpara>");
    }

    @Test
    void aWholePageLoadsTheRuntimeFromBesideIt() throws IOException {
        Path site = folder.resolve("site");

        convert(
                "cmd:save[]",
                Options.builder().safe(SafeMode.UNSAFE).toDir(site.toFile()).mkDirs(true));

        assertThat(site.resolve("a.html")).content().contains("<script src=\"cmdlink.js\"></script>");
        assertThat(site.resolve("cmdlink.js")).content().contains("\"save\":{\"title\":\"Save\"");
    }

    @Test
    void aSafeModeKeepsADocumentToItsJail() throws IOException {
        write("outside.adoc", "cmd::broken[]");
        write("docs/inside.adoc", "cmd::broken[]");

        convert("include::../outside.adoc[]\n\ncmd:save[]", options().safe(SafeMode.SAFE));
        assertThat(LOG)
                .anyMatch(line -> line.contains("can't verify the command 'save'"))
                .noneMatch(line -> line.contains("malformed"));
        assertThat(convert(
                        "include::inside.adoc[]\n\ncmd:save[]",
                        options().safe(SafeMode.SECURE).baseDir(folder.toFile())))
                .contains(">Save</a>");
        assertThatThrownBy(() -> convert(
                        ":cmdlink-catalog: ../cmdlink.yaml\n\ncmd:save[]",
                        options().safe(SafeMode.SERVER)))
                .hasStackTraceContaining("the only folder that the safe mode lets this document read");
    }

    @Test
    void usesTheCatalogFactoryWhereThereIsNoCatalogFile() throws IOException {
        Files.delete(folder.resolve("cmdlink.yaml"));
        Catalog catalog = new Catalog();
        catalog.addCommand("sync", Command.titled("Sync"));
        CatalogFactory.getInstance().addCatalog("git", catalog);

        assertThat(ASCIIDOCTOR.convert(
                        "[=git:sync]_",
                        Options.builder().baseDir(folder.toFile()).build()))
                .contains("href=\"#cmd:git:sync\"", ">Sync<");
    }

    @Test
    void loadsACatalogOnceForOneAsciidoctorAndAnewForAnother() throws IOException {
        convert("cmd:save[]");
        Path catalog = folder.resolve("cmdlink.yaml");
        FileTime time = Files.getLastModifiedTime(catalog);
        Files.writeString(catalog, Files.readString(catalog).replace("Save", "Keep"));
        Files.setLastModifiedTime(catalog, time);

        assertThat(convert("cmd:save[]")).contains(">Save<");
        try (Asciidoctor other = Asciidoctor.Factory.create()) {
            assertThat(other.convertFile(
                            folder.resolve("docs/a.adoc").toFile(), options().build()))
                    .contains(">Keep<");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/asciidoctor/../org/cmdlink/asciidoctor/tap.rb",
        "/org/cmdlink/asciidoctor/tap.rb",
        "//org/cmdlink/asciidoctor",
        "/org/cmdlink/absent.rb",
        "/a/uri:classloader:/b.rb"
    })
    void rubyStillTellsWhetherAPathOnTheClassPathIsAFile(String path) {
        String question = "File.file?('%1$s') == FileTest.file?('%1$s')".formatted("uri:classloader:" + path);
        assertThat(JRubyRuntimeContext.get(ASCIIDOCTOR).evalScriptlet(question).isTrue())
                .isTrue();
    }

    @Test
    void handlesAMacroThatAnotherExtensionMade() throws IOException {
        ExtensionGroup other = ASCIIDOCTOR.createGroup().includeProcessor(new IncludeProcessor() {
            @Override
            public boolean handles(String target) {
                return target.equals("made");
            }

            @Override
            public void process(
                    Document document, PreprocessorReader reader, String target, Map<String, Object> attributes) {
                reader.pushInclude("cmd:say[Go,it's a--b&c]", "made.adoc", "made.adoc", 1, attributes);
            }
        });
        other.register();
        try {
            assertThat(links(convert("include::made[]")))
                    .singleElement()
                    .extracting(link -> link.attr("href"))
                    .isEqualTo("#cmd:say?what=it%27s%20a--b%26c");
        } finally {
            other.unregister();
        }
    }

    private static OptionsBuilder options() {
        return Options.builder().safe(SafeMode.UNSAFE).toFile(false);
    }

    private String convert(String text) throws IOException {
        return convert(text, options());
    }

    private String convert(String text, OptionsBuilder options) throws IOException {
        return ASCIIDOCTOR.convertFile(write("docs/a.adoc", text).toFile(), options.build());
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<Element> links(String html) {
        return Jsoup.parse(html).select("a[href]");
    }
}
