package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** Times a rebuild after one edit in a site of 500 pages, with each generator's plugin and without it. */
final class PluginBenchmark {
    private static final int PAGES = 500;
    private static final int RUNS = Integer.getInteger("runs", 11);
    private static final String SENTENCES =
            "The kiln is fired twice, and the glaze is put on between the firings. ".repeat(8);

    private PluginBenchmark() {}

    /** One generator's site, which can be edited and built again. */
    private interface Rebuild extends AutoCloseable {
        void run() throws IOException, InterruptedException;

        @Override
        default void close() {}
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.printf("%n| Rebuild of %d pages | With the plugin | Without | Added |%n|---|---|---|---|%n", PAGES);
        Path folder = Files.createTempDirectory(Tools.ROOT.resolve("it/target"), "plugin-benchmark");
        for (String generator : List.of("mkdocs", "sphinx", "antora", "docusaurus")) {
            double[][] seconds = new double[2][RUNS];
            try (Rebuild with = site(generator, folder.resolve(generator + "-with"), true);
                    Rebuild without = site(generator, folder.resolve(generator + "-without"), false)) {
                for (int run = -1; run < RUNS; run++) {
                    seconds[0][Math.max(0, run)] = time(with);
                    seconds[1][Math.max(0, run)] = time(without);
                }
            }
            double with = TimedComparison.median(seconds[0]);
            double without = TimedComparison.median(seconds[1]);
            System.out.printf(
                    Locale.ROOT, "| %s | %.2f s | %.2f s | %.2f s |%n", generator, with, without, with - without);
        }
    }

    private static double time(Rebuild rebuild) throws IOException, InterruptedException {
        // A preview goes on working for a moment after it has reported a build.
        Thread.sleep(2000);
        long start = System.nanoTime();
        rebuild.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static Rebuild site(String generator, Path folder, boolean plugin)
            throws IOException, InterruptedException {
        SiteProject project = new SiteProject(folder);
        return switch (generator) {
            case "mkdocs" -> {
                project.write(
                        "mkdocs.yml", "site_name: A\nnav: [index.md]\nplugins: [" + (plugin ? "cmdlink" : "") + "]");
                Path page = writePages(project, "docs/%s.md", "# Page");
                yield inPreview(
                        new Preview(project, generator, "serve", "-a", "127.0.0.1:PORT"),
                        page,
                        "Serving on",
                        "Reloading browsers");
            }
            case "sphinx" -> {
                project.write("docs/conf.py", "extensions = [" + (plugin ? "'cmdlink.sphinx'" : "") + "]");
                Path page = writePages(project, "docs/%s.rst", ":orphan:\n\nPage\n====");
                yield asProcess(project, page, generator, "-q", "docs", "target/site");
            }
            case "antora" -> {
                project.write("docs/antora.yml", "name: a\nversion: ~")
                        .write("ui/layouts/default.hbs", "{{{page.contents}}}")
                        .write(
                                "playbook.yml",
                                "content: {sources: [{url: ., branches: HEAD, start_path: docs}]}\nui: {bundle: {url: ./ui}}\nantora: {extensions: ["
                                        + (plugin ? "cmdlink/antora" : "") + "]}");
                yield asProcess(
                        project,
                        writePages(project, "docs/modules/ROOT/pages/%s.adoc", "= Page"),
                        generator,
                        "playbook.yml");
            }
            default -> {
                project.write("package.json", "{}")
                        .write(
                                "docusaurus.config.js",
                                "import cmdlink from 'cmdlink/docusaurus'; export default " + (plugin ? "cmdlink" : "")
                                        + "({title: 'A', url: 'https://example.org', baseUrl: '/', presets: [['classic', {blog: false}]]});");
                Path page = writePages(project, "docs/%s.md", "# Page");
                yield inPreview(
                        new Preview(project, generator, "start", "--no-open", "--host=127.0.0.1", "--port=PORT"),
                        page,
                        "compiled successfully",
                        "compiled successfully");
            }
        };
    }

    /** Writes pages of 3 KB with five links each, and returns the one to edit. */
    private static Path writePages(SiteProject project, String path, String title) throws IOException {
        String text = title + ("\n\n" + SENTENCES + "[=open cmdlink.yaml]_.").repeat(5) + "\n";
        for (int page = 0; page < PAGES; page++) {
            project.write(path.formatted(page == 0 ? "index" : "page" + page), text);
        }
        return project.folder.resolve(path.formatted("index"));
    }

    private static Rebuild asProcess(SiteProject project, Path page, String generator, String... arguments) {
        return () -> {
            edit(page);
            project.run(generator, arguments).assertSuccess();
        };
    }

    private static Rebuild inPreview(Preview preview, Path page, String started, String done) {
        preview.awaitOutput(started);
        return new Rebuild() {
            @Override
            public void run() throws IOException {
                int printed = preview.output().length();
                edit(page);
                preview.awaitOutput(done, printed);
            }

            @Override
            public void close() {
                preview.close();
            }
        };
    }

    private static void edit(Path page) throws IOException {
        Files.writeString(page, "\nThen [=save]_.\n", StandardOpenOption.APPEND);
    }
}
