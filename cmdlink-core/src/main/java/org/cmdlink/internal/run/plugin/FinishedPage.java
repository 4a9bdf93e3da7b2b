package org.cmdlink.internal.run.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.markup.html.ScriptInsertion;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.ProblemFactory;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.DocumentPipeline;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * The result of checking one page that a generator has written.
 *
 * @param file the HTML file
 * @param source the page's source file, or else the HTML file
 * @param links the links that the check of the sources may have missed
 * @param problems the problems of those links, which the check of the sources does not know
 * @param linksAsText the texts that look like links, and were not escaped
 * @param changed whether the file was changed
 */
record FinishedPage(
        Path file,
        Path source,
        List<ReportedLink> links,
        List<ReportedProblem> problems,
        List<String> linksAsText,
        boolean changed) {
    /** Checks a page, and changes its file so that the remaining links are rewritten and the script is loaded. */
    static FinishedPage of(Path file, BuiltSite site, CheckedSources sources, DocumentPipeline pipeline) {
        Project project = sources.check().project();
        ProblemFactory problemFactory = new ProblemFactory(project.index());
        Path source = site.sources().getOrDefault(file, file);
        // Relative values start from the source, or else from where a source of this page would be.
        Path place = site.sources().containsKey(file)
                ? source
                : sources.check().inventory().sites().all().stream()
                        .findFirst()
                        .map(found -> found.folder().resolve(site.folder().relativize(file)))
                        .orElse(file);
        Source page;
        try {
            page = read(file, place);
        } catch (UnreadableException e) {
            List<ReportedProblem> unreadable = problemFactory.unreadable(file, file.toString(), e.getMessage()).stream()
                    .toList();
            return new FinishedPage(file, source, List.of(), unreadable, List.of(), false);
        }
        DocumentPipeline.Outcome outcome =
                pipeline.check(page, new HtmlMarkup(sources.writtenUrls()), path -> Optional.empty(), Map.of());
        List<ReportedLink> links = new ArrayList<>();
        List<ReportedProblem> problems = new ArrayList<>(outcome.document().problems());
        problems.removeIf(problem -> problem.rule() != Rule.UNREADABLE_FILE);
        List<String> linksAsText = new ArrayList<>();
        Set<Edit> edits = new LinkedHashSet<>();
        for (CheckedLink link : outcome.links()) {
            if (link.occurrence().isNearMiss()) {
                if (problemFactory.problemsOf(link).stream().anyMatch(problem -> !sources.knows(problem, source))) {
                    linksAsText.add(
                            HtmlText.unescapeAttribute(link.occurrence().span().text()));
                }
            } else if (link.occurrence().rawLink() instanceof RawLink.Destination) {
                ReportedLink.of(link).ifPresent(links::add);
                problems.addAll(problemFactory.problemsOf(link));
                edits.addAll(link.edits());
            }
        }
        problems.removeIf(problem -> sources.excluded().test(source) || sources.knows(problem, source));
        linksAsText.removeIf(text -> sources.excluded().test(source) || sources.escapes(text, source));
        if (!links.isEmpty()) {
            String scriptFolder = PathText.relative(requireNonNull(file.getParent()), site.scriptFolder());
            sources.script()
                    .flatMap(script -> ScriptInsertion.of(page.text(), script.tag(scriptFolder)))
                    .ifPresent(edits::add);
        }
        if (!edits.isEmpty()) {
            AtomicFiles.write(file, page.encoding().encode(Edit.apply(page.text(), edits)));
        }
        return new FinishedPage(file, source, links, problems, linksAsText, !edits.isEmpty());
    }

    /** Generators write UTF-8. A static file in another encoding is read so that its bytes stay the same. */
    private static Source read(Path file, Path place) {
        byte[] bytes = SourceReader.readBytes(file);
        String text = new String(bytes, UTF_8);
        Charset charset = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)
                ? UTF_8
                : StandardCharsets.ISO_8859_1;
        return new Source(
                place,
                PathText.name(file),
                charset.equals(UTF_8) ? text : new String(bytes, charset),
                new Encoding(charset, false));
    }
}
