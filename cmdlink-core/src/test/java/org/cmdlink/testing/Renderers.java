package org.cmdlink.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.text.Lazy;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The stock tools that cmdlink's readers and writers are held to. */
public final class Renderers {
    public static final Parser COMMONMARK = Parser.builder()
            .extensions(List.of(TablesExtension.create(), FootnotesExtension.create()))
            .build();

    private static final String DOCUTILS = """
            import io, json, sys
            from docutils.core import publish_parts
            def render(source):
                log = io.StringIO()
                settings = {"warning_stream": log, "halt_level": 5, "doctitle_xform": False, "docinfo_xform": False,
                            "syntax_highlight": "none", "math_output": "LaTeX", "embed_stylesheet": False}
                return [publish_parts(source, writer_name="html4css1", settings_overrides=settings)["body"], log.getvalue()]
            json.dump([render(source) for source in json.load(sys.stdin.buffer)], sys.stdout)
            """;

    private static final Lazy<Asciidoctor> ASCIIDOCTOR = Lazy.of(Asciidoctor.Factory::create);

    /** A page, and what the tool complained of. */
    public record Page(String html, String warnings) {}

    private Renderers() {}

    public static String markdown(String source) {
        return HtmlRenderer.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .render(COMMONMARK.parse(source));
    }

    public static Asciidoctor asciidoctor() {
        return ASCIIDOCTOR.get();
    }

    public static String asciidoc(String source, Path folder) {
        return asciidoctor()
                .convert(
                        source,
                        Options.builder()
                                .safe(SafeMode.UNSAFE)
                                .baseDir(folder.toFile())
                                .build());
    }

    /** Renders many documents in one process, with the Python that docutils is installed for. */
    public static List<Page> rst(List<String> sources) throws IOException {
        List<String> command = python("rst2html", "rst2html.py");
        command.add(DOCUTILS);
        return pages(command, sources);
    }

    /** The start of a command that runs some code with the Python that a tool is installed for. */
    public static List<String> python(String... tool) throws IOException {
        String shebang = Files.readAllLines(OutsideTool.find(tool)).get(0);
        List<String> command =
                new ArrayList<>(List.of(shebang.substring(2).strip().split(" ", -1)));
        command.addAll(List.of("-W", "ignore", "-c"));
        return command;
    }

    /** Runs a program that turns a JSON array of documents into one of pairs: a page and its warnings. */
    public static List<Page> pages(List<String> command, List<String> sources) throws IOException {
        Process tool = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = tool.getOutputStream()) {
            in.write(Json.array(sources.stream().map(Json::quote).toList()).getBytes(UTF_8));
        }
        return JsonReader.parse(new String(tool.getInputStream().readAllBytes(), UTF_8)).orElseThrow().items().stream()
                .map(page -> new Page(
                        page.items().get(0).string().orElseThrow(),
                        page.items().get(1).string().orElseThrow()))
                .toList();
    }
}
