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
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.ProblemFactory;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.Suppression;
import org.cmdlink.internal.report.TranslationDrift;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Checks one document at a time, on any thread. */
public final class DocumentPipeline {
    private final Project project;
    private final ProjectSites sites;
    private final LinkPipeline links;
    private final ProblemFactory reporter;

    /** Without a rewriter, the target is not consulted. */
    public DocumentPipeline(Project project, ProjectSites sites, @Nullable LinkRewriter rewriter) {
        this.sites = sites;
        this.project = project;
        links = new LinkPipeline(project.index(), rewriter);
        reporter = new ProblemFactory(project.index());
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
        LinkFilter linkFilter = links.linkFilter();
        return guarded(
                document,
                () -> project.reader()
                        .readIf(
                                document,
                                bytes -> markup.mayHoldLinks(bytes, linkFilter)
                                        || (!linkFilter.brackets() && DormantLinkFinder.mayBeIn(bytes, markup)))
                        .map(source -> check(source, markup, project.reader()::read))
                        .orElseGet(() -> CheckedDocument.withoutLinks(document, List.of())));
    }

    private CheckedDocument check(Source source, Markup markup, Function<Path, Source> files) {
        Set<Path> wanted = new HashSet<>();
        ReadContext context = context(
                project.includeResolver(files, wanted::add), project.settings().get(Setting.ATTRIBUTES));
        ScanResult scan = markup.read(source, context);
        boolean dormant = !context.linkFilter().brackets() && DormantLinkFinder.in(source, markup, context);
        return summarize(source, scan, links(source, scan), IncludedFiles.of(scan, wanted), dormant);
    }

    private CheckedDocument guarded(Path document, Supplier<CheckedDocument> check) {
        try {
            return UnreadableException.catchingExhaustion(check);
        } catch (UnreadableException e) {
            return unreadable(document, e.getMessage());
        } catch (RuntimeException e) {
            return CheckedDocument.withoutLinks(
                    document,
                    reporter.crash(document, project.reader().nameOf(document), e).stream()
                            .toList());
        }
    }

    /** The links of a document whose places are chosen. None if it is unreadable, which {@link #check} reports. */
    List<ResolvedLink> read(Path document, Function<Path, Source> files, Predicate<SourceSpan> chosen) {
        try {
            ScanResult scan = sites.markupOf(document)
                    .orElseThrow()
                    .read(
                            files.apply(document),
                            context(
                                    project.includeResolver(files, unused -> {}),
                                    project.settings().get(Setting.ATTRIBUTES)));
            Function<LinkOccurrence, LinkContext> around = surroundings(document, scan);
            return scan.occurrences().stream()
                    .filter(link -> chosen.test(link.span()))
                    .flatMap(link -> links.read(link, around.apply(link)).stream())
                    .toList();
        } catch (UnreadableException | StackOverflowError e) {
            return List.of();
        }
    }

    public ReadContext context(IncludeResolver includeResolver, Map<String, String> attributes) {
        return new ReadContext(links.linkFilter(), includeResolver, attributes);
    }

    /** Checks the links that a reader found. */
    public List<CheckedLink> links(Source source, ScanResult scan) {
        Function<LinkOccurrence, LinkContext> around = surroundings(source.path(), scan);
        // Each inclusion of a file is a source of its own, which a converter rewrites apart.
        Map<Source, EditOverlapGuard> overlaps = new HashMap<>();
        List<CheckedLink> checked = new ArrayList<>();
        for (LinkOccurrence occurrence : scan.occurrences()) {
            Source file = occurrence.span().source();
            CheckedLink link = links.check(occurrence, around.apply(occurrence));
            checked.add(
                    overlaps.computeIfAbsent(file, unused -> new EditOverlapGuard())
                                    .tryAdd(link.edits())
                            ? link
                            : link.unwritable(EditOverlapGuard.MISTAKE));
        }
        return checked;
    }

    /** For a converter, which reads a document itself and rewrites each inclusion of a file in its own way. */
    public CheckedDocument summarize(Source source, ScanResult scan, List<CheckedLink> checked) {
        return summarize(
                source,
                scan,
                checked.stream().map(CheckedLink::withoutEdits).toList(),
                IncludedFiles.of(scan, Set.of()),
                false);
    }

    public CheckedDocument unreadable(Path file, String cause) {
        return CheckedDocument.withoutLinks(
                file, problemOf(file, cause).stream().toList());
    }

    private CheckedDocument summarize(
            Source source, ScanResult scan, List<CheckedLink> checked, IncludedFiles includedFiles, boolean dormant) {
        IdentityHashMap<LinkOccurrence, CheckedLink> rest = new IdentityHashMap<>();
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
                source.path(), found, problems, Suppression.of(scan.comments(), reporter), includedFiles, dormant);
    }

    /** Takes the links that differ out of the map, since their drift is all that is said of them. */
    private List<ReportedProblem> drift(
            Source source, ScanResult.Translation translation, IdentityHashMap<LinkOccurrence, CheckedLink> checked) {
        // The base text is only compared with here. Its own problems are those of another file.
        ScanResult base = new ScanResult();
        translation.base().forEach(base::add);
        TranslationDrift drift = TranslationDrift.between(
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

    private Function<LinkOccurrence, LinkContext> surroundings(Path document, ScanResult scan) {
        Supplier<IdSet> anchors = Lazy.of(() -> IdSet.of("anchors", "id", scan.elementIds()));
        PageResolver pages = sites.pageResolverOf(document);
        return link -> new LinkContext(link.span().source(), document, anchors, project.files(), pages);
    }

    private Optional<ReportedProblem> problemOf(Path file, String cause) {
        return reporter.unreadable(file, project.reader().nameOf(file), cause);
    }
}
