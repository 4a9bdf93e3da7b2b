package org.cmdlink.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.cmdlink.Link;
import org.cmdlink.Result;
import org.cmdlink.testing.Html5;
import org.cmdlink.testing.OutsideTool;
import org.cmdlink.testing.RandomText;
import org.cmdlink.testing.Renderers;
import org.cmdlink.testing.Renderers.Page;
import org.cmdlink.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the readers of sites to Python-Markdown, MyST and the MDX compiler, before and after {@code rewrite}. */
class SiteDifferentialTest {
    private static final String PYTHON_MARKDOWN = """
            import json, sys, markdown
            tool = markdown.Markdown(extensions=["toc", "tables", *sys.argv[1].split(", ")])
            json.dump([[tool.reset().convert(source), ""] for source in json.load(sys.stdin.buffer)], sys.stdout)
            """;
    private static final String MYST = """
            import io, json, sys
            from docutils.core import publish_parts
            from myst_parser.docutils_ import Parser
            def render(source):
                settings = {"warning_stream": io.StringIO(), "halt_level": 5, "report_level": 5, "syntax_highlight": "none",
                            "myst_enable_extensions": ["colon_fence", "deflist"], "myst_all_links_external": True}
                return [publish_parts(source, parser=Parser(), writer_name="html4css1", settings_overrides=settings)["html_body"], ""]
            json.dump([render(source) for source in json.load(sys.stdin.buffer)], sys.stdout)
            """;
    private static final String MDX = """
            import { json } from "node:stream/consumers";
            import { evaluateSync } from "@mdx-js/mdx";
            const jsx = (tag, { href, to, children }) => `<a href="${href ?? to ?? ""}"></a>${[children].flat().join("").replace(/<(?!a href="[^"]*"><|.a>)/g, "")}`;
            const render = (source) => {
              try {
                const page = evaluateSync(source, { jsx, jsxs: jsx, Fragment: "p" }).default;
                return [page({ components: { Tab: "p", Link: "a" } }), ""];
              } catch (failure) {
                return ["", String(failure)];
              }
            };
            console.log(JSON.stringify((await json(process.stdin)).map(render)));
            """;
    private static final List<String> INLINE = List.of(
            "word",
            "[a](cmd:c?n=§)",
            "[a](cmd:c?n=§ \"t\")",
            "`[a](cmd:c?n=§)`",
            "*[a](cmd:c?n=§)*",
            "\\[a](cmd:c?n=§)",
            "![a](cmd:c?n=§)",
            "<a href=\"cmd:c?n=§\">a</a>",
            "[`a`](cmd:c?n=§)",
            "[x]",
            "\nw");
    private static final List<String> BLOCKS =
            List.of("¶", "¶", "¶", "    ¶", "~~~\n¶\n\n¶\n~~~", "# [a](cmd:c?n=§)", "w [a][r§]\n\n[r§]: cmd:c?n=§");

    @TempDir
    Path folder;

    private final RandomText generator = new RandomText();

    /**
     * What a dialect adds.
     *
     * @param containers each with what comes before its content, before the later lines of that, and after it. A % stands for the depth's own fence.
     */
    private record Extras(List<String> inline, List<String> blocks, List<List<String>> containers) {}

    @Test
    void findsTheLinksThatMkDocsRenders() throws IOException {
        String extensions =
                "admonition, attr_list, def_list, md_in_html, pymdownx.details, pymdownx.superfences, pymdownx.tabbed";
        Sandbox site = new Sandbox(folder).write("mkdocs.yml", "markdown_extensions: [" + extensions + "]");
        List<String> command = Renderers.python("mkdocs");
        command.addAll(List.of(PYTHON_MARKDOWN, extensions));
        compare(
                site,
                ".md",
                command,
                new Extras(
                        List.of("[a](cmd:c?n=§){ .b }", "<cmd:c?n=§>", "<!-- [a](cmd:c?n=§) -->"),
                        List.of(
                                "Term\n:   [a](cmd:c?n=§)",
                                "``` title=\"T\"\n¶\n```",
                                "w [r§][none]\n\n[r§]: cmd:c?n=0\n[r§]: cmd:c?n=§",
                                "w [s§] [r§]\n\n[s§]: cmd:c?n=0\n[r§]: cmd:c?n=§",
                                "a | b\n-|-\n[a](cmd:c?n=§) | `|`"),
                        List.of(
                                List.of("!!! note\n    w\n\n    ", "    ", ""),
                                List.of("??? tip \"T\"\n\n    ", "    ", ""),
                                List.of("=== \"T\"\n\n    ", "    ", ""),
                                List.of("-   w\n\n    ", "    ", ""),
                                List.of("> ", "> ", ""))));
    }

    @Test
    void findsTheLinksThatMystRenders() throws IOException {
        Sandbox site = new Sandbox(folder)
                .write(
                        "docs/conf.py",
                        "extensions = ['myst_parser']\nmyst_enable_extensions = ['colon_fence', 'deflist']");
        List<String> command = Renderers.python("sphinx-build");
        command.add(MYST);
        compare(
                site,
                ".md",
                command,
                new Extras(
                        List.of("<cmd:c?n=§>", "{code}`[a](cmd:c?n=§)`", "<!-- [a](cmd:c?n=§) -->"),
                        List.of(
                                "% [a](cmd:c?n=§)",
                                "Term\n: ¶",
                                "~~~{code} md\n¶\n~~~",
                                "~~~{eval-rst}\n`a <cmd:c?n=§>`__ ``[a](cmd:c?n=0)``\n~~~"),
                        List.of(
                                List.of("``%{note}\nw\n\n", "", "\n``%"),
                                List.of("::%{tip}\n:class: a\n\nw\n\n", "", "\n::%"),
                                List.of("- w\n\n  ", "  ", ""),
                                List.of("> ", "> ", ""))));
    }

    @Test
    void findsTheLinksThatMdxRenders() throws IOException {
        OutsideTool.require(Files.exists(Path.of("../node_modules/@mdx-js/mdx")), "@mdx-js/mdx");
        compare(
                new Sandbox(folder),
                ".mdx",
                List.of(OutsideTool.find("node").toString(), "--input-type=module", "-e", MDX),
                new Extras(
                        List.of(
                                "{/* [a](cmd:c?n=§) */}",
                                "{\"[a](cmd:c?n=§)}\"}",
                                "<Link to=\"cmd:c?n=§\">a</Link>",
                                "<Tab a=\"[a](cmd:c?n=§)\">[a](cmd:c?n=1000§)</Tab>"),
                        List.of("{/*\n\n[a](cmd:c?n=§)\n\n*/}", "<Tab a={`\n\n[a](cmd:c?n=§)`} />"),
                        List.of(
                                List.of("<Tab>\n    ", "    ", "\n</Tab>"),
                                List.of("<Tab\n  a={{b: 1}}>\n\n", "", "\n\n</Tab>"),
                                List.of("- w\n\n  ", "  ", ""),
                                List.of("> ", "> ", ""))));
    }

    private void compare(Sandbox site, String ending, List<String> tool, Extras extras) throws IOException {
        List<String> documents = Stream.generate(() -> "Start.\n\n" + blocks(extras, 2) + "\n")
                .limit(RandomText.samples(300))
                .toList();
        List<String> names = IntStream.range(0, documents.size())
                .mapToObj(i -> "docs/" + i + ending)
                .toList();
        IntStream.range(0, documents.size()).forEach(i -> site.write(names.get(i), documents.get(i)));
        site.write("cmdlink.yaml", "commands: {c: {parameters: [{name: n}]}}");
        Result result = site.cmdlink(site.settings().outputDirectory("out").failOn("never"))
                .rewrite();
        Map<String, List<String>> found = result.links().stream()
                .collect(Collectors.groupingBy(
                        Link::file,
                        Collectors.mapping(
                                link -> "cmd:c?n="
                                        + link.arguments().get(0).json().replace("\"", ""),
                                Collectors.toList())));
        List<String> copies = new ArrayList<>();
        for (String name : names) {
            copies.add(site.read("out/" + name));
        }
        List<Page> before = Renderers.pages(tool, documents);
        List<Page> after = Renderers.pages(tool, copies);

        SoftAssertions.assertSoftly(softly -> IntStream.range(0, documents.size())
                .filter(i -> before.get(i).warnings().isEmpty())
                .forEach(i -> {
                    List<String> rendered = commands(before.get(i));
                    softly.assertThat(found.getOrDefault(names.get(i), List.of()))
                            .as(documents.get(i))
                            .containsExactlyInAnyOrderElementsOf(rendered);
                    softly.assertThat(after.get(i).warnings()).as(copies.get(i)).isEmpty();
                    softly.assertThat(commands(after.get(i)))
                            .as(copies.get(i))
                            .isEqualTo(rendered.stream().map(href -> "#" + href).toList());
                }));
        assertThat(before.stream().flatMap(page -> commands(page).stream())).hasSizeGreaterThan(documents.size());
    }

    private String blocks(Extras extras, int depth) {
        return generator.join(3, "\n\n", () -> {
            if (depth > 0 && generator.upTo(2) == 1) {
                List<String> parts = generator.any(extras.containers).stream()
                        .map(part -> part.replaceAll("(.)%", "$1".repeat(1 + depth)))
                        .toList();
                return parts.get(0) + RandomText.indent(blocks(extras, depth - 1), "", parts.get(1)) + parts.get(2);
            }
            return generator.fill(
                    either(BLOCKS, extras.blocks),
                    () -> "w " + generator.join(3, " ", () -> generator.fill(either(INLINE, extras.inline), () -> "")));
        });
    }

    private String either(List<String> common, List<String> own) {
        return generator.any(generator.upTo(3) == 1 ? own : common);
    }

    private static List<String> commands(Page page) {
        return Html5.hrefs(page.html()).stream()
                .filter(href -> href.matches("#?cmd:.*"))
                .toList();
    }
}
