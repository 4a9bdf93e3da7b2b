package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Shows that a plugin changes only links. It builds a site with the plugin and command links, and again without the plugin
 * and with ordinary links in their place. In a page, {@code ⟦[=save]_¦[Save](https://example.org/)⟧} gives both forms.
 */
final class SiteComparison {
    private static final Pattern BOTH_FORMS = Pattern.compile("(?s)⟦(.*?)¦(.*?)⟧");

    /** Matches what the plugin adds to a page apart from the URLs: its script and its class. */
    private static final Pattern ADDITION = Pattern.compile(
            "<script [^>]*cmdlink\\.js[^>]*></script>| class=\"?cmdlink\"?(?=[ >]href|>)|(?<=class=\")cmdlink ");

    private SiteComparison() {}

    /** Builds a project. */
    interface Build {
        Tools.Exit run(SiteProject project) throws IOException, InterruptedException;
    }

    /**
     * Asserts that both builds write the same files to {@code target/site}, and print the same warnings.
     *
     * @param normalize removes from a file's name or content what differs between any two builds
     * @return the project with the plugin
     */
    static SiteProject assertOnlyLinksDiffer(
            Path folder, Map<String, String> files, Build build, UnaryOperator<String> normalize)
            throws IOException, InterruptedException {
        List<SiteProject> projects = new ArrayList<>();
        List<Map<String, String>> sites = new ArrayList<>();
        for (int form = 1; form <= 2; form++) {
            SiteProject project = new SiteProject(folder.resolve("form" + form));
            for (Map.Entry<String, String> file : files.entrySet()) {
                project.write(file.getKey(), BOTH_FORMS.matcher(file.getValue()).replaceAll("$" + form));
            }
            Tools.Exit exit = build.run(project);
            exit.assertSuccess();
            Map<String, String> site = new TreeMap<>();
            project.filesIn("target/site").forEach((name, text) -> site.put(normalize.apply(name), text));
            site.put(
                    "the warnings",
                    exit.output().lines().filter(line -> line.contains("WARN")).collect(Collectors.joining("\n")));
            site.keySet().removeIf(name -> name.endsWith("cmdlink.js") || name.isEmpty());
            site.replaceAll((name, text) -> withoutLinks(normalize.apply(text)));
            projects.add(project);
            sites.add(site);
        }
        assertThat(sites.get(0).keySet()).isEqualTo(sites.get(1).keySet());
        sites.get(0)
                .forEach((name, text) ->
                        assertThat(text).as(name).isEqualTo(sites.get(1).get(name)));
        return projects.get(0);
    }

    private static String withoutLinks(String text) {
        return ADDITION.matcher(text)
                .replaceAll("")
                .replaceAll("(?<=href=\")[^\"]*#cmd:[^\" >]*", "https://example.org/")
                .replaceAll("form[12]", "form")
                .replaceAll(">\\s*\n\\s*<", "><");
    }
}
