package org.cmdlink.internal.markup.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asciidoctor.ast.PhraseNode;
import org.asciidoctor.ast.StructuralNode;
import org.asciidoctor.extension.ExtensionGroup;
import org.asciidoctor.extension.InlineMacroProcessor;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.MarkupRun;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Renderers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the reader and the writer to Asciidoctor, on generated documents. */
class AsciiDocDifferentialTest {
    private static final List<String> INLINE = List.of(
            "word",
            "cmd:m§[a]",
            "cmd:m§[]",
            "cmd:{p}§[a]",
            "\\cmd:m§[a]",
            "link:command:c§[a]",
            "link:++command:c§++[a]",
            "link:{u}§[a]",
            "link:pass:[command:c§][a]",
            "\\link:command:c§[a]",
            "link:command:c§",
            "link::c§:x[a]",
            "link:++:c§:x++[a,window=_blank]",
            "link:command:c§[a, b]",
            "xref:command:c.§[a]",
            "https://host.example/c§[a]",
            "(https://host.example/c§).",
            "{h}c§[a]",
            "image:i.png[a,link=command:c§]",
            "*¶*",
            "_w ¶ w_",
            "`w ¶ w`",
            "+w cmd:m§[a] w+",
            "`+link:command:c§[a]+`",
            "++cmd:m§[a]++",
            "pass:[cmd:m§[a\\]]",
            "pass:m[link:command:c§[a\\]]",
            "$$link:command:c§[a]$$",
            "+++<a href=\"command:c§\">a</a>+++",
            "<a href=\"command:c§\">a</a>",
            "footnote:[w]",
            "a + b",
            "é日本");
    private static final List<String> BLOCKS = List.of(
            "¶",
            "¶\n¶",
            "¶\n// ¶\n¶",
            " ¶\n¶",
            "NOTE: ¶",
            ".¶\n¶",
            "[discrete]\n== ¶",
            "[source]\n¶",
            "[literal]\n¶",
            "[verse]\n ¶",
            "[normal]\n ¶",
            "[comment]\n¶",
            "[pass]\n¶",
            "----\n¶\n\n¶\n----",
            "....\n¶\n....",
            "```x\n¶\n```",
            "////\n¶\n////",
            "++++\n¶\n++++",
            "[subs=+macros]\n----\nw cmd:m§[a] link:command:c§[a]\n----",
            "[subs=-macros]\n¶",
            "[subs=normal]\n....\n¶\n....",
            "[verse]\n____\n¶\n\n ¶\n____",
            "[comment]\n--\n¶\n--",
            "[source]\n--\n¶\n--",
            "* ¶\n  ¶\n** ¶\n\n ¶",
            ". ¶\n+\n----\n¶\n----\n+\n¶\n. ¶",
            " * ¶\n - ¶",
            "term ¶:: ¶\n  ¶",
            "term::\n\n  ¶\nother;; ¶",
            "> ¶\n>\n> ¶",
            "image::i.png[link=command:c§]",
            "|===\n|¶ |¶\n\n|¶ l|¶\n|===",
            "[cols=\"l,a\"]\n|===\n|¶\n|¶\n\n ¶\n|===",
            "[%header,cols=\"2*l\"]\n|===\n|¶|¶\n|¶|¶\n|===",
            "[cols=\"1,l\"]\n|===\n2+|¶\n.2+|¶ |¶\n|¶\n|===",
            "|===\na|\n!===\n!¶ l!¶\n!===\n|===",
            ",===\na,\"w, link:command:c§[\"\"a\"\" b]\"\n,===",
            "ifdef::p[]\n¶\nendif::[]",
            "ifndef::p[]\n¶\nifdef::p[]\n¶\nendif::[]\nendif::p[]",
            "ifdef::no,p[w cmd:m§[a]]",
            "ifdef::no+p[w cmd:m§[a]]",
            "ifeval::[{n} > 10]\n¶\nendif::[]",
            "ifeval::[\"{p}\" == \"m\"]\n¶\nendif::[]",
            "include::part.adoc[tag=a]",
            "include::part.adoc[tags=**;!b]",
            "include::part.adoc[lines=5..6]",
            "----\ninclude::part.adoc[]\n----",
            ":d§: link:command:c§[a]\n\nw {d§}",
            ":d§: link:command:c§[a]");
    private static final List<String> CONTAINERS = List.of("=", "*", "_");
    private static final String HEADER = ":p: m\n:u: command:c\n:h: https://host.example/\n:n: 9\n\n";
    private static final String PART =
            "// tag::a[]\nw link:command:pa[a]\n// end::a[]\n// tag::b[]\nw link:command:pb[a]\n// end::b[]\n";

    private static final List<String> IN_DESTINATION = List.of(
            "a", "b1", "%20", "&", "=", "/", "$$", "--", "-", "...", ".", "'", "->", "~", "^", "_", "__", "*", "**",
            "#", "+", "(C)", "(", ")", "@e.org", "\"", ";", ":");

    @TempDir
    Path folder;

    private final RandomText generator = new RandomText();
    private ExtensionGroup macro;

    @BeforeEach
    void registerANaiveMacro() throws IOException {
        Files.writeString(folder.resolve("part.adoc"), PART);
        macro = Renderers.asciidoctor().createGroup().inlineMacro(new InlineMacroProcessor("cmd") {
            @Override
            public PhraseNode process(StructuralNode parent, String target, Map<String, Object> attributes) {
                return createPhraseNode(
                        parent,
                        "anchor",
                        "a",
                        Map.of(),
                        new HashMap<>(Map.of("type", ":link", "target", "cmd:" + target)));
            }
        });
        macro.register();
    }

    @AfterEach
    void removeTheMacro() {
        macro.unregister();
    }

    @Test
    void findsTheLinksThatAsciidoctorRendersAndRewritesThem() throws UnwritableException {
        int links = 0;
        for (int i = 0; i < RandomText.samples(300); i++) {
            String document = HEADER + "== Title " + inline(0) + "\n\n" + blocks(2) + "\n";
            MarkupRun reading = read(document);
            assertThat(reading.hrefs()).as(document).isEqualTo(rendered(document));
            assertThat(read(document.replace("\n", "\r\n")).hrefs()).isEqualTo(reading.hrefs());

            String rewritten = reading.rewritten(occurrence ->
                    new OutputLink(newHref(occurrence), "a_b_ *c* <d>, e|f]", "cmdlink", Map.of(), Map.of()));
            List<String> expected = reading.validLinks()
                    .filter(occurrence -> occurrence.span().source() == reading.source())
                    .map(AsciiDocDifferentialTest::newHref)
                    .toList();
            assertThat(rendered(rewritten).stream()
                            .filter(href -> !href.startsWith("command:p"))
                            .map(href -> PercentEncoding.decode(href).orElseThrow()))
                    .as(rewritten)
                    .containsExactlyInAnyOrderElementsOf(expected);
            links += expected.size();
        }
        assertThat(links).isGreaterThan(RandomText.leastYield(500));
    }

    @Test
    void callsALinkMangledExactlyWhenAsciidoctorChangesIt() {
        int mangled = 0;
        int samples = RandomText.samples(1500);
        for (int i = 0; i < samples; i++) {
            List<String> meant = IntStream.range(0, generator.upTo(2))
                    .mapToObj(n ->
                            "didact://?text=" + n + generator.join(4, "", () -> generator.any(IN_DESTINATION)) + "z")
                    .toList();
            String document = meant.stream()
                    .map(href -> "link:" + href + "[a]")
                    .collect(Collectors.joining(" and ", "See ", "\n"));
            if (document.contains("++")) {
                continue;
            }
            Set<String> rendered = rendered(document);
            List<LinkOccurrence> occurrences = read(document).scan().occurrences();
            boolean intact = rendered.containsAll(meant);
            assertThat(occurrences.stream().allMatch(occurrence -> occurrence.mistake() == null)
                            && occurrences.size() == meant.size())
                    .as(document + rendered)
                    .isEqualTo(intact);
            if (!intact) {
                mangled++;
                String repaired = Edit.apply(
                        document,
                        occurrences.stream()
                                .filter(occurrence -> occurrence.mistake() != null)
                                .flatMap(occurrence -> occurrence.mistake().repair().stream())
                                .toList());
                if (read(repaired).validLinks().count() == meant.size()) {
                    assertThat(rendered(repaired))
                            .as(repaired)
                            .containsExactlyInAnyOrderElementsOf(meant.stream()
                                    .map(href -> href.replace("\"", "%22"))
                                    .toList());
                }
            }
        }
        assertThat(mangled).isBetween(samples / 10, samples * 9 / 10);
    }

    private static String newHref(LinkOccurrence occurrence) {
        return "command:new?" + occurrence.span().start() + "--a...'b'__c__*d*++";
    }

    private MarkupRun read(String document) {
        return MarkupRun.of(new AsciiDocMarkup(), "a.adoc", Map.of("a.adoc", document, "part.adoc", PART), Map.of());
    }

    private Set<String> rendered(String document) {
        return Html5.hrefs(Renderers.asciidoc(document, folder)).stream()
                .filter(MarkupRun.LINK_FILTER::recognizes)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private String blocks(int depth) {
        return generator.join(3, "\n\n//\n\n", () -> {
            if (depth > 0 && generator.upTo(5) == 1) {
                String delimiter = generator.any(CONTAINERS).repeat(4 + depth);
                return delimiter + "\n" + blocks(depth - 1) + "\n\n" + delimiter;
            }
            return generator.fill(generator.any(BLOCKS), () -> "w " + inline(1) + " ww");
        });
    }

    private String inline(int depth) {
        return generator.join(
                3, " ", () -> generator.fill(generator.any(INLINE), () -> depth == 0 ? "x" : inline(depth - 1)));
    }
}
