package org.cmdlink.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.check.Pages;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.Neighbours;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.Drift;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Reporter;
import org.cmdlink.internal.report.Suppression;
import org.cmdlink.internal.site.Sites;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Checks one document at a time, on any thread. */
public final class DocumentPipeline {
    private final Project project;
    private final Sites sites;
    private final LinkPipeline links;
    private final Reporter reporter;

    /** Without a rewriter, the target is not consulted. */
    public DocumentPipeline(Project project, Sites sites, @Nullable Rewriter rewriter) {
        this.sites = sites;
        this.project = project;
        links = new LinkPipeline(project.index(), rewriter);
        reporter = new Reporter(project.index());
    }

    /** Reads files through a function, which may know of edits that are not saved yet. Never fails for a bad file. */
    public CheckedDocument check(Path document, Function<Path, Source> files) {
        return guarded(
                document,
                () -> check(files.apply(document), sites.markupOf(document).orElseThrow(), files));
    }

    /** The same with the project's own reader, which need not decode a file that holds no link. */
    CheckedDocument check(Path document) {
        Markup markup = sites.markupOf(document).orElseThrow();
        Interest interest = links.interest();
        return guarded(
                document,
                () -> project.reader()
                        .readIf(
                                document,
                                bytes -> markup.mayHoldLinks(bytes, interest)
                                        || (!interest.brackets() && DormantLinks.mayBeIn(bytes, markup)))
                        .map(source -> check(source, markup, project.reader()::read))
                        .orElseGet(() -> CheckedDocument.withoutLinks(document, List.of())));
    }

    private CheckedDocument check(Source source, Markup markup, Function<Path, Source> files) {
        Set<Path> wanted = new HashSet<>();
        ReadContext context = context(
                project.neighbours(files, wanted::add), project.options().attributes());
        Scan scan = markup.read(source, context);
        boolean dormant = !context.interest().brackets() && DormantLinks.in(source, markup, context);
        return summarize(source, scan, links(source, scan), Draws.of(scan, wanted), dormant);
    }

    private CheckedDocument guarded(Path document, Supplier<CheckedDocument> check) {
        try {
            return UnreadableException.guarding(check);
        } catch (UnreadableException e) {
            return unreadable(document, e.getMessage());
        } catch (RuntimeException e) {
            return unreadable(
                    document,
                    "cmdlink failed on it, which is a bug (" + e
                            + Stream.of(e.getStackTrace())
                                    .limit(1)
                                    .map(frame -> " at " + frame)
                                    .collect(Collectors.joining())
                            + ")");
        }
    }

    /** The links of a document whose places are chosen. None if it is unreadable, which {@link #check} reports. */
    List<ReadLink> read(Path document, Function<Path, Source> files, Predicate<Span> chosen) {
        try {
            Scan scan = sites.markupOf(document)
                    .orElseThrow()
                    .read(
                            files.apply(document),
                            context(
                                    project.neighbours(files, unused -> {}),
                                    project.options().attributes()));
            Function<Occurrence, Surroundings> around = surroundings(document, scan);
            return scan.occurrences().stream()
                    .filter(link -> chosen.test(link.span()))
                    .flatMap(link -> links.read(link, around.apply(link)).stream())
                    .toList();
        } catch (UnreadableException | StackOverflowError e) {
            return List.of();
        }
    }

    public ReadContext context(Neighbours neighbours, Map<String, String> attributes) {
        return new ReadContext(links.interest(), neighbours, attributes);
    }

    /** Checks the links that a reader found. */
    public List<CheckedLink> links(Source source, Scan scan) {
        Function<Occurrence, Surroundings> around = surroundings(source.path(), scan);
        // Each inclusion of a file is a source of its own, which a converter rewrites apart.
        Map<Source, Overlaps> overlaps = new HashMap<>();
        List<CheckedLink> checked = new ArrayList<>();
        for (Occurrence occurrence : scan.occurrences()) {
            Source file = occurrence.span().source();
            CheckedLink link = links.check(occurrence, around.apply(occurrence));
            checked.add(
                    overlaps.computeIfAbsent(file, unused -> new Overlaps()).admits(link.edits())
                            ? link
                            : link.unwritable(Overlaps.MISTAKE));
        }
        return checked;
    }

    /** For a converter, which reads a document itself and rewrites each inclusion of a file in its own way. */
    public CheckedDocument summarize(Source source, Scan scan, List<CheckedLink> checked) {
        return summarize(
                source,
                scan,
                checked.stream().map(CheckedLink::withoutEdits).toList(),
                Draws.of(scan, Set.of()),
                false);
    }

    public CheckedDocument unreadable(Path file, String cause) {
        return CheckedDocument.withoutLinks(
                file, problemOf(file, cause).stream().toList());
    }

    private CheckedDocument summarize(
            Source source, Scan scan, List<CheckedLink> checked, Draws draws, boolean dormant) {
        IdentityHashMap<Occurrence, CheckedLink> rest = new IdentityHashMap<>();
        checked.forEach(link -> rest.put(link.occurrence(), link));
        List<ReportedProblem> problems = new ArrayList<>();
        scan.translations().forEach(translation -> problems.addAll(drift(source, translation, rest)));
        List<CheckedDocument.Rewritten> found = new ArrayList<>();
        for (CheckedLink link : checked) {
            ReportedLink.of(link)
                    .ifPresent(reported -> found.add(new CheckedDocument.Rewritten(reported, link.edits())));
            if (rest.containsKey(link.occurrence())) {
                problems.addAll(reporter.of(link));
            }
        }
        scan.unreadable().forEach((file, cause) -> problemOf(file, cause).ifPresent(problems::add));
        return new CheckedDocument(
                source.path(), found, problems, Suppression.of(scan.comments(), reporter), draws, dormant);
    }

    /** Takes the links that differ out of the map, since their drift is all that is said of them. */
    private List<ReportedProblem> drift(
            Source source, Scan.Translation translation, IdentityHashMap<Occurrence, CheckedLink> checked) {
        // The base text is only compared with here. Its own problems are those of another file.
        Scan base = new Scan();
        translation.base().forEach(base::add);
        Drift drift = Drift.between(
                links(source, base),
                translation.translated().stream().map(checked::get).toList(),
                rule -> project.index().severity(rule).isPresent());
        drift.changed().forEach(link -> checked.remove(link.occurrence()));
        return Stream.concat(
                        drift.changed().stream().flatMap(link -> reporter.of(link).stream()),
                        drift.lack().flatMap(lack -> reporter.at(translation.text(), drift.lacking(), lack)).stream())
                .map(problem -> problem.in(new ReportedProblem.Translated(
                        translation.key(), translation.baseName(), translation.language())))
                .toList();
    }

    private Function<Occurrence, Surroundings> surroundings(Path document, Scan scan) {
        Supplier<IdSet> anchors = Lazy.of(() -> IdSet.of("anchors", "id", scan.anchors()));
        Pages pages = sites.pagesOf(document);
        return link -> new Surroundings(link.span().source().path(), document, anchors, project.files(), pages);
    }

    private Optional<ReportedProblem> problemOf(Path file, String cause) {
        return reporter.unreadable(file, project.reader().nameOf(file), cause);
    }
}
