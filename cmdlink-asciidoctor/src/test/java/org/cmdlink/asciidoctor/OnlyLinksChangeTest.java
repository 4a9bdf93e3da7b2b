package org.cmdlink.asciidoctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.extension.IncludeProcessor;
import org.asciidoctor.extension.Preprocessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.asciidoctor.extension.Reader;
import org.cmdlink.Cmdlink;
import org.cmdlink.Console;
import org.cmdlink.Link;
import org.cmdlink.Settings;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law: apart from its links, a conversion gives the same page and the same messages as without the extension. */
class OnlyLinksChangeTest {
    private static final int SAMPLES = Integer.getInteger("samples", Boolean.getBoolean("quick") ? 10 : 200);
    private static final List<String> HEADERS = List.of(
            "",
            "= Title",
            "= Title ¶",
            "= Title\nAnn B Cole <a@e.org>; Dee\nv1.2, 2020-01-01: New",
            "= Title\nAnn\nv3\n:doctype: book",
            "= Title\n:author: Ann Cole\n:docinfo: shared",
            ":authors: Ann; Dee Fay",
            "= Title\n:backend: xhtml5\n:numbered:",
            "= Title\n:leveloffset: +1",
            "include::header.adoc[]");
    private static final List<String> ATTRIBUTES = List.of(
            "doctype-book",
            "doctype-article",
            "backend-html5-doctype-book",
            "basebackend-html",
            "author",
            "email",
            "middlename",
            "lastname",
            "author_2",
            "firstname_1",
            "revnumber",
            "revdate",
            "revremark",
            "doctitle",
            "leveloffset",
            "sectnums",
            "note-caption",
            "never");
    private static final List<String> BLOCKS = List.of(
            "¶",
            "¶\n¶",
            "== Section\n\n¶",
            "==== Out of order",
            "* ¶\n+\n¶\n* ¶",
            "3. ¶\n5. ¶",
            "====\n¶\n\n[wrong]\n--\n¶\n--\n====",
            "----\n¶\n----",
            "|===\n|¶ |¶\n|¶ |¶\n|¶\n|===",
            "|===\na|include::plain.adoc[]\n|===",
            "////\n¶\ninclude::gone.adoc[]\n////",
            "ifdef::@[]\n¶\nendif::[]",
            "ifndef::@[]\n¶\nendif::[]",
            "ifdef::@[w link:cmd:say?§[x]]",
            "endif::never[]",
            "ifeval::[{authorcount} > 1]\n¶\nendif::[]",
            "ifeval::[\"{revnumber}\" == \"1.2\"]\n¶\nendif::[]",
            "ifdef::@[]\n:pick: plain\nendif::[]\nifndef::@[]\n:pick: tagged\nendif::[]\n\ninclude::{pick}.adoc[]",
            "include::{doctype}.adoc[]",
            "include::plain.adoc[]",
            "include::gone.adoc[]",
            "include::gone.adoc[opts=optional]",
            "\\include::plain.adoc[]",
            "include::tagged.adoc[tag=a]",
            "include::tagged.adoc[tags=a;none]",
            "include::tagged.adoc[tag=open]",
            "include::lines.adoc[lines=1;3..-1]",
            "include::chapter.adoc[leveloffset=+1]",
            "include::chapter.adoc[leveloffset=+2,depth=0]",
            "include::nested.adoc[depth=1]",
            "include::nested.adoc[]",
            "include::part.inc[]",
            "include::latin.txt[encoding=iso-8859-2]",
            "include::indented.txt[indent=0]",
            "----\ninclude::tagged.adoc[tag=a,indent=2]\n----");

    /** What only a conversion can know. */
    private static final List<String> OF_THE_CONVERSION = List.of(
            "include::made[]",
            "include::theirs.adoc[]",
            "{counter:n}\n\nifdef::n[]\n¶\nendif::[]",
            "ifdef::theirs[]\ninclude::plain.adoc[]\nendif::[]",
            "include::made[]\n\nifndef::theirs[]\ncmd:broken[]\nendif::[]",
            "ifdef::safe-mode-unsafe[]\n¶\nendif::[]");

    private static final List<String> LINKS =
            List.of("link:cmd:say?§[x]", "[=say §]_", "[=say\n§]_", "[=plain\nwhat=\"§\"\n]_");
    private static final List<String> LABEL_PARTS = List.of(
            "Save",
            "*bold*",
            "`code`",
            "btn:[Save]",
            "kbd:[Ctrl+S]",
            "kbd:[Ctrl,T]",
            "menu:File[Save]",
            "menu:View[Zoom > Reset]",
            "\"File > New\"",
            "icon:play[]",
            "icon:heart[2x,role=red]",
            "image:run.png[Run,16]",
            "[.red]#stop#",
            "((term))");
    private static final Pattern BRACKET = Pattern.compile("\\[=\\w+\\s(?:what=\")?(\\d+)\"?\\s?]_");

    private static final Converter WITH = new Converter(true);
    private static final Converter WITHOUT = new Converter(false);

    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("seed", 20261220));
    private int number;

    /** Asciidoctor, with an extension of someone else's that makes up some includes and counts them. */
    private static final class Converter extends IncludeProcessor {
        private final Asciidoctor asciidoctor = Asciidoctor.Factory.create();
        private final List<String> log = new ArrayList<>();
        private int calls;

        Converter(boolean withCmdlink) {
            if (!withCmdlink) {
                asciidoctor.unregisterAllExtensions();
            }
            asciidoctor.javaExtensionRegistry().includeProcessor(this);
            asciidoctor.registerLogHandler(
                    record -> log.add(record.getSeverity() + " " + record.getCursor() + ": " + record.getMessage()));
        }

        @Override
        public boolean handles(String target) {
            return target.equals("made") || target.equals("theirs.adoc");
        }

        @Override
        public void process(
                Document document, PreprocessorReader reader, String target, Map<String, Object> attributes) {
            document.setAttribute("theirs", "", true);
            reader.pushInclude("Made [=say " + ++calls + "]_", "made.adoc", "made.adoc", 1, attributes);
        }

        String convert(Path file, int depth) {
            log.clear();
            calls = 9000;
            return asciidoctor.convertFile(
                    file.toFile(),
                    Options.builder()
                            .safe(SafeMode.UNSAFE)
                            .toFile(false)
                            .standalone(true)
                            .attributes(Attributes.builder()
                                    .attribute("max-include-depth", String.valueOf(depth))
                                    .attribute("reproducible", "")
                                    .attribute("linkcss", "")
                                    .build())
                            .build());
        }
    }

    @BeforeAll
    static void keepTheLogOffTheConsole() {
        Logger.getLogger("asciidoctor").setUseParentHandlers(false);
    }

    @BeforeEach
    void writeWhatDocumentsInclude() throws IOException {
        write(
                "cmdlink.yaml",
                "commands: {say: {parameters: [{name: what}]}, plain: {href: 'https://e.org/{what}', parameters: [{name: what}]}}");
        write("docinfo.html", "<meta name=\"own\">");
        write("header.adoc", "= Included\nAnn Cole\n:doctype: book");
        for (String name : List.of("plain", "book", "article", "theirs")) {
            write(name + ".adoc", fill(name + " ¶\n"));
        }
        write(
                "tagged.adoc",
                fill(
                        "// tag::a[]\n¶\n// end::a[]\n\n// tag::open[]\nw [=say §]_\n\n// tag::a[]\n¶\n\n====== Too deep\n// end::a[]\n"));
        write("lines.adoc", fill("w [=say §]_\nw [=say §]_\n¶\n"));
        write("chapter.adoc", fill("= Chapter\n¶\n\nifdef::leveloffset[]\n¶\nendif::[]\n\ninclude::plain.adoc[]\n"));
        write("nested.adoc", fill("¶\n\ninclude::chapter.adoc[leveloffset=+1]\n\n¶\n"));
        write("part.inc", fill("¶\n\ninclude::plain.adoc[]\n\nifdef::never[]\n¶\nendif::[]\n"));
        write("indented.txt", fill("  w [=say §]_\n  w\n"));
        Files.writeString(folder.resolve("latin.txt"), fill("Łódź ¶ żółć\n"), Charset.forName("ISO-8859-2"));
    }

    @Test
    void thePageAndTheMessagesAreThoseOfAsciidoctorAlone() throws IOException {
        List<String> blocks =
                Stream.concat(BLOCKS.stream(), OF_THE_CONVERSION.stream()).toList();
        int messages = 0;
        for (int i = 0; i < SAMPLES; i++) {
            String document = document(blocks);
            Path file = write("a.adoc", document);
            int depth = any(List.of(64, 64, 1, 2));

            String alone = withLinksAsNumbers(WITHOUT.convert(file, depth), true);

            assertThat(withLinksAsNumbers(WITH.convert(file, depth), false))
                    .as(document)
                    .isEqualTo(alone);
            assertThat(WITH.log).as(document).isEqualTo(WITHOUT.log);
            messages += WITH.log.size();
        }
        assertThat(messages).isGreaterThan(SAMPLES / 2);
    }

    @Test
    void verifyFindsTheLinksThatThePageShows() throws IOException {
        for (int i = 0; i < SAMPLES; i++) {
            String document = document(BLOCKS.stream()
                    .filter(block -> !block.startsWith("|===\n|"))
                    .toList());
            String page = withLinksAsNumbers(WITHOUT.convert(write("a.adoc", document), 64), true);

            List<? extends Link> links = Cmdlink.of(
                            Settings.forProject(folder).sources(List.of("a.adoc")), Console.SILENT)
                    .verify()
                    .links();

            assertThat(links.stream()
                            .map(link -> link.arguments().get(0).json().replace("\"", ""))
                            .distinct())
                    .as(document)
                    .containsExactlyInAnyOrderElementsOf(Pattern.compile("⟨(\\d+)⟩")
                            .matcher(page)
                            .results()
                            .map(found -> found.group(1))
                            .distinct()
                            .toList());
        }
    }

    @Test
    void aLabelRendersAsThatOfAnOrdinaryLinkFromTheExtensionAndFromRewrite() throws IOException {
        for (int i = 0; i < SAMPLES; i++) {
            String header = any(List.of(":experimental:\n:icons: font\n\n", ":experimental:\n\n"));
            String place = any(List.of("A %s Z", "* A %s Z", "== A %s Z", "|===\n|A %s Z\n|===", ":a: %s\n\nA {a} Z"));
            String label = Stream.generate(() -> any(LABEL_PARTS))
                    .limit(1 + random.nextInt(3))
                    .collect(Collectors.joining(" "));
            // Asciidoctor does not format the text in an attribute's value.
            label = place.startsWith(":a:") ? label.replace("[.red]", "") : label;
            String link = any(List.of("cmd:say[%s]", "cmd:say[%s,what=a]", "link:cmd:say?a[%s]", "cmd:plain[%s,a]"))
                    .formatted(label);
            String expected = labelIn(
                    WITHOUT.convert(write("a.adoc", header + place.formatted("link:x.html[" + label + "]")), 64));
            Path file = write("a.adoc", header + place.formatted(link));
            String page = WITH.convert(file, 64);
            assertThat(labelIn(page)).as(link + " in " + place).isEqualTo(expected);
            if (!link.contains("plain") && !place.startsWith(":a:")) {
                assertThat(Jsoup.parse(page).select(".cmdlink"))
                        .as(link)
                        .extracting(Element::tagName)
                        .containsExactly("a");
            }
            Cmdlink.of(Settings.forProject(folder).sources(List.of("a.adoc")).outputDirectory("out"), Console.SILENT)
                    .rewrite();
            assertThat(labelIn(WITHOUT.convert(folder.resolve("out/a.adoc"), 64)))
                    .as(link + " in " + place)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coderay", "rouge", "highlight.js"})
    void aLinkInAHighlightedListingKeepsItsClass(String highlighter) throws IOException {
        Path file = write(
                "a.adoc",
                ":source-highlighter: " + highlighter
                        + "\n\n[source,java,subs=+macros]\n----\nrun(); cmd:say[Say,a] // cmd:say[,b]\n----");
        assertThat(Jsoup.parse(WITH.convert(file, 64)).select("pre a"))
                .extracting(link -> link.className() + " " + link.attr("href") + " " + link.text())
                .containsExactly("cmdlink #cmd:say?what=a Say", "cmdlink #cmd:say?what=b say");
    }

    @Test
    void aLinkGetsTheValueThatACounterHasAtItsPlace() throws IOException {
        String document = """
        == One {counter:h} <{h}>

        {counter:n} <{n}> <{counter:n}> +{counter:n}+ \\{counter:n} {counter2:n} <{n}>

        [subs=+attributes]
        ----
        {counter:n}
        ----

        * <{n}> {counter:x:Y} <{counter:x}> <{counter:x}> <{counter:z:09}> <{counter:z}>

        :n: 40

        <{counter:n}> {n}

        == Two <{counter:h}>
        """;
        String ordinary =
                WITHOUT.convert(write("a.adoc", document.replaceAll("<(.*?)>", "link:#cmd:say?what=$1[x]")), 64);
        String rewritten = WITH.convert(write("a.adoc", document.replaceAll("<(.*?)>", "cmd:say[x,$1]")), 64);
        assertThat(Jsoup.parse(rewritten).select("a").eachAttr("href"))
                .hasSize(11)
                .isEqualTo(Jsoup.parse(ordinary).select("a").eachAttr("href"));
        assertThat(Jsoup.parse(rewritten).text())
                .isEqualTo(Jsoup.parse(ordinary).text());
    }

    @Test
    void theScriptLoadsBeforeTheDocinfo() throws IOException {
        assertThat(WITH.convert(write("a.adoc", "= Title\n:docinfo: shared\n\ncmd:say[]"), 64))
                .contains("<script src=\"cmdlink.js\"></script>\n<meta name=\"own\">\n</head>");
    }

    /** Returns the HTML from the start of the link's label to the end of its text, without the link's own attributes. */
    private static String labelIn(String page) {
        Element content = Jsoup.parse(page).selectFirst("#content");
        content.select("a").forEach(Element::clearAttributes);
        return content.html().replaceAll("(?s).*?A (.*) Z.*", "$1");
    }

    @Test
    void aPageWithoutCommandsIsTheSameToTheByte() throws IOException {
        write("cmdlink.yaml", "");
        Path file = write("a.adoc", "= Title\n:docinfo: shared\n\nText.");

        assertThat(WITH.convert(file, 64)).isEqualTo(WITHOUT.convert(file, 64));
    }

    @Test
    void anUnderlinedTitleStaysATitle() throws IOException {
        Path file = write(
                "a.adoc",
                "Top [=say 1]_\n=============\n\nOne [=say 2]_\n-------------\n\n'Old style'\n\n===== Too deep");

        assertThat(Jsoup.parse(WITH.convert(file, 64)).select("h1 > a[href], h2 > a[href], p > em"))
                .hasSize(3);
        WITHOUT.convert(file, 64);
        assertThat(WITH.log).isNotEmpty().isEqualTo(WITHOUT.log);
    }

    @Test
    void linesThatAnotherPreprocessorBringsAreReadToo() throws IOException {
        ExtensionGroup other = WITH.asciidoctor.createGroup().preprocessor(new Preprocessor() {
            @Override
            public Reader process(Document document, PreprocessorReader reader) {
                reader.restoreLines(reader.readLines().stream()
                        .map(line -> line.replace("LINK", "[=say 1]_"))
                        .toList());
                return reader;
            }
        });
        other.register();
        try {
            assertThat(withLinksAsNumbers(WITH.convert(write("a.adoc", "A LINK\nand [=say 2]_"), 64), false))
                    .contains("⟨1⟩", "⟨2⟩");
        } finally {
            other.unregister();
        }
    }

    private String document(List<String> blocks) {
        return fill(any(HEADERS)).replaceAll("(?<==say|=plain|\")\n", " ")
                + Stream.generate(() -> "\n\n//\n\n" + fill(any(blocks)))
                        .limit(1 + random.nextInt(6))
                        .collect(Collectors.joining());
    }

    /** Each ¶ becomes a text with a link, § a new number, and @ an attribute's name. */
    private String fill(String template) {
        String attribute = any(ATTRIBUTES);
        String linked = Pattern.compile("¶")
                .matcher(template.replace("::@", "::" + attribute))
                .replaceAll(unused -> "w " + any(LINKS) + " w");
        return Pattern.compile("§").matcher(linked).replaceAll(unused -> String.valueOf(++number));
    }

    /** Without the extension a bracket link is text, and any other keeps its address. */
    private static String withLinksAsNumbers(String html, boolean alone) {
        Element page = Jsoup.parse(html.replaceAll("<title>.*</title>|<script src=\"cmdlink.js\"></script>\n", ""));
        page.ownerDocument().outputSettings().prettyPrint(false);
        page.select(alone ? "a[href^=cmd:]" : "a[href^=#cmd:], a[href^=https://e.org/]")
                .forEach(link ->
                        link.replaceWith(new TextNode("⟨" + link.attr("href").replaceAll("\\D", "") + "⟩")));
        if (alone) {
            page.nodeStream(TextNode.class)
                    .filter(text -> text.parent().closest("pre") == null)
                    .toList()
                    .forEach(text ->
                            text.text(BRACKET.matcher(text.getWholeText()).replaceAll("⟨$1⟩")));
        }
        return page.html();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
