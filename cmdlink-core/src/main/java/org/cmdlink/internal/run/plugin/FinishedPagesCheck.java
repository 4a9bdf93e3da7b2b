package org.cmdlink.internal.run.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.run.DocumentPipeline;
import org.cmdlink.internal.run.ParallelFileMapper;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;

/**
 * Checks and rewrites the links that are left in a site's finished pages, because a template or another plugin has put
 * them there. What several pages have in common is reported once.
 */
record FinishedPagesCheck(CheckedSources sources, BuiltSite site) {
    /** A problem, or a text that looks like a link, with the sources of the pages that have it. */
    private record Shared<T>(T first, Set<Path> files) {
        Path file() {
            return files.iterator().next();
        }

        String others() {
            return files.size() == 1 ? "" : " (also in " + Phrases.count(files.size() - 1, "other page") + ")";
        }
    }

    /** Writes the fields {@code problems}, {@code notices}, {@code changed}, {@code summary} and {@code failed}. */
    void writeResult(JsonWriter json) throws IOException {
        Project project = sources.check().project();
        DocumentPipeline pipeline =
                new DocumentPipeline(project, sources.check().inventory().sites(), project.rewriter());
        List<FinishedPage> pages =
                ParallelFileMapper.map(site.pages(), page -> FinishedPage.of(page, site, sources, pipeline));
        if (pages.stream().anyMatch(page -> !page.links().isEmpty())) {
            OutdatedExport.requireNoneIn(project.index());
        }
        List<Shared<ReportedProblem>> problems = merge(
                pages,
                FinishedPage::problems,
                problem -> List.of(problem.rule(), problem.subject(), problem.message()));
        Report report = reportOf(pages, problems.stream().map(Shared::first).toList());
        json.objects("problems", problems, shared -> {
            ReportedProblem problem = shared.first();
            json.string("file", shared.file().toString());
            json.raw("isError", String.valueOf(problem.severity() == Severity.ERROR && report.failed()));
            json.string("rule", problem.rule().id());
            String link = problem.subject().isEmpty() ? "" : "the link " + problem.subject() + " in ";
            json.string(
                    "message",
                    TextFormat.printable(
                            link + "the finished page" + shared.others() + ": " + problem.messageWithHints()));
        });
        json.objects("notices", merge(pages, FinishedPage::linksAsText, text -> text), shared -> {
            json.string("file", shared.file().toString());
            json.string(
                    "message",
                    TextFormat.printable(
                            "the finished page" + shared.others() + " shows " + shared.first()
                                    + " as text; if it is meant as a link, write an ordinary link to a cmd: URL in that place"));
        });
        json.strings(
                "changed",
                pages.stream()
                        .filter(FinishedPage::changed)
                        .map(page -> PathText.relative(site.folder(), page.file()))
                        .toArray(String[]::new));
        json.string("summary", report.summary());
        json.raw("failed", String.valueOf(report.failed()));
    }

    /** Returns the report of the whole build. A link that the pages add counts once, however many of them have it. */
    private Report reportOf(List<FinishedPage> pages, List<ReportedProblem> problems) {
        Report ofSources = sources.report();
        Function<ReportedLink, List<Object>> callOf = link -> List.of(link.command(), link.arguments());
        Set<List<Object>> calls = ofSources.links().stream().map(callOf).collect(Collectors.toCollection(HashSet::new));
        List<ReportedLink> links = new ArrayList<>(ofSources.links());
        pages.stream()
                .flatMap(page -> page.links().stream())
                .filter(link -> calls.add(callOf.apply(link)))
                .forEach(links::add);
        return new Report(
                pages.size(),
                links,
                0,
                Stream.concat(ofSources.problems().stream(), problems.stream()).toList(),
                ofSources.baselinedCount(),
                ofSources.failOn(),
                ofSources.project(),
                ofSources.repository());
    }

    private static <T> List<Shared<T>> merge(
            List<FinishedPage> pages, Function<FinishedPage, List<T>> items, Function<T, Object> key) {
        Map<Object, Shared<T>> merged = new LinkedHashMap<>();
        for (FinishedPage page : pages) {
            for (T item : items.apply(page)) {
                merged.computeIfAbsent(key.apply(item), unused -> new Shared<>(item, new LinkedHashSet<>()))
                        .files()
                        .add(page.source());
            }
        }
        return List.copyOf(merged.values());
    }
}
