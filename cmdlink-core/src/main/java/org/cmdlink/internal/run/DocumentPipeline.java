package org.cmdlink.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.check.CheckedLink;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Registry;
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

/** Finds the links in one document, checks them, and collects the problems. Several threads may use it at once. */
public final class DocumentPipeline {
    private final Project project;
    private final ProjectSites sites;
    private final LinkPipeline linkPipeline;
    private final ProblemFactory problemFactory;

    /** Creates a pipeline. If {@code rewriter} is null, links are not checked against a target. */
    public DocumentPipeline(Project project, ProjectSites sites, @Nullable LinkRewriter rewriter) {
        this.sites = sites;
        this.project = project;
        linkPipeline = new LinkPipeline(project.index(), rewriter);
        problemFactory = new ProblemFactory(project.index());
    }

    /** A checked document, and its links with their places in the text. */
    public record Outcome(CheckedDocument document, List<CheckedLink> links) {}

    /**
     * Checks a document. A file that is unreadable is reported as a problem, and does not cause an exception.
     *
     * @param files reads any file, possibly with unsaved edits
     */
    public CheckedDocument check(Path document, Function<Path, Source> files) {
        return catchingFailures(document, () -> {
                    Set<Path> requested = new HashSet<>();
                    return check(
                            readAtItsPlace(document, files),
                            sites.markupOf(document),
                            readContext(files, requested::add),
                            requested);
                })
                .document();
    }

    /** Checks a text in the same way for a converter, which has its own markup, includes and attributes. */
    public Outcome check(Source source, Markup markup, IncludeResolver includes, Map<String, String> attributes) {
        ReadContext context = new ReadContext(linkPipeline.linkFilter(), includes, attributes);
        return catchingFailures(source.path(), () -> check(source, Optional.of(markup), context, Set.of()));
    }

    /** Returns a document's own markup, followed by the additional ones of the document and of the files that it includes. */
    private Markup withAdditionalMarkups(Optional<Markup> own, Path document) {
        return (source, context) -> {
            ScanResult scan = own.map(markup -> markup.read(source, context)).orElseGet(ScanResult::new);
            for (Markup additional : Registry.additionalMarkupsOf(document, project.index())) {
                ScanResult found = additional.read(source, context);
                found.occurrences().forEach(scan::add);
                if (own.isEmpty()) {
                    found.comments().forEach(comment -> scan.addComment(comment.span(), comment.text()));
                }
            }
            for (ScanResult.Inclusion inclusion : scan.inclusions()) {
                Registry.additionalMarkupsOf(inclusion.source().path(), project.index()).stream()
                        .flatMap(additional -> additional.read(inclusion.source(), context).occurrences().stream())
                        .filter(link -> inclusion.lines().get(link.span().line()))
                        .forEach(scan::add);
            }
            return scan;
        };
    }

    private Outcome check(Source source, Optional<Markup> own, ReadContext context, Set<Path> requested) {
        Markup markup = withAdditionalMarkups(own, source.path());
        ScanResult scan = markup.read(source, context);
        boolean dormant =
                !context.linkFilter().allowsBracketLinks() && DormantLinkFinder.existsIn(source, markup, context);
        List<CheckedLink> links = checkLinks(source, scan);
        return new Outcome(summarize(source, scan, links, IncludedFiles.of(scan, requested), dormant), links);
    }

    /** Runs a check, and turns an exception or exhausted memory or stack into a problem of the document. */
    private Outcome catchingFailures(Path document, Supplier<Outcome> check) {
        try {
            return UnreadableException.catchingExhaustion(check);
        } catch (UnreadableException e) {
            return new Outcome(unreadable(document, e.getMessage()), List.of());
        } catch (RuntimeException e) {
            Optional<ReportedProblem> crash =
                    problemFactory.crash(document, project.reader().nameOf(document), e);
            return new Outcome(
                    CheckedDocument.withoutLinks(document, crash.stream().toList()), List.of());
        }
    }

    /**
     * Returns the links of a document whose spans match {@code spanFilter}. Returns no links if the document is
     * unreadable, which {@link #check} reports.
     */
    List<ResolvedLink> resolveLinks(Path document, Function<Path, Source> files, Predicate<SourceSpan> spanFilter) {
        try {
            ScanResult scan = withAdditionalMarkups(sites.markupOf(document), document)
                    .read(readAtItsPlace(document, files), readContext(files, unused -> {}));
            Function<LinkOccurrence, LinkContext> contextOf = linkContexts(document, scan);
            return scan.occurrences().stream()
                    .filter(link -> spanFilter.test(link.span()))
                    .flatMap(link -> linkPipeline.resolve(link, contextOf.apply(link)).stream())
                    .toList();
        } catch (UnreadableException | StackOverflowError e) {
            return List.of();
        }
    }

    private ReadContext readContext(Function<Path, Source> files, Consumer<Path> onRequest) {
        return new ReadContext(
                linkPipeline.linkFilter(),
                project.includeResolver(files, onRequest),
                project.settings().get(Setting.ATTRIBUTES));
    }

    /** Checks the links that a markup found. A link whose edits overlap those of an earlier link is not rewritten. */
    private List<CheckedLink> checkLinks(Source source, ScanResult scan) {
        Function<LinkOccurrence, LinkContext> contextOf = linkContexts(source.path(), scan);
        // Each inclusion of a file is a separate source, which a converter rewrites independently.
        Map<Source, EditOverlapGuard> overlapGuards = new HashMap<>();
        List<CheckedLink> checked = new ArrayList<>();
        for (LinkOccurrence occurrence : scan.occurrences()) {
            Source file = occurrence.span().source();
            CheckedLink link = linkPipeline.check(occurrence, contextOf.apply(occurrence));
            checked.add(
                    overlapGuards
                                    .computeIfAbsent(file, unused -> new EditOverlapGuard())
                                    .tryAdd(link.edits())
                            ? link
                            : link.asUnwritable(EditOverlapGuard.MISTAKE));
        }
        return checked;
    }

    CheckedDocument unreadable(Path file, String cause) {
        return CheckedDocument.withoutLinks(
                file, unreadableProblem(file, cause).stream().toList());
    }

    private CheckedDocument summarize(
            Source source, ScanResult scan, List<CheckedLink> checked, IncludedFiles includedFiles, boolean dormant) {
        IdentityHashMap<LinkOccurrence, CheckedLink> linksToReport = new IdentityHashMap<>();
        checked.forEach(link -> linksToReport.put(link.occurrence(), link));
        List<ReportedProblem> problems = new ArrayList<>();
        scan.translations()
                .forEach(translation -> problems.addAll(checkTranslation(source, translation, linksToReport)));
        List<CheckedDocument.LinkWithEdits> found = new ArrayList<>();
        for (CheckedLink link : checked) {
            ReportedLink.of(link)
                    .ifPresent(reported -> found.add(new CheckedDocument.LinkWithEdits(reported, link.edits())));
            if (linksToReport.containsKey(link.occurrence())) {
                problems.addAll(problemFactory.problemsOf(link));
            }
        }
        scan.unreadableFiles()
                .forEach((file, cause) -> unreadableProblem(file, cause).ifPresent(problems::add));
        return new CheckedDocument(
                source.path(),
                found,
                problems,
                Suppression.parseAll(scan.comments(), problemFactory),
                includedFiles,
                dormant,
                scan.skippedLinks());
    }

    /**
     * Returns the drift problems of a translation. Removes the differing links from {@code checked}, so that drift is
     * the only problem reported for them.
     */
    private List<ReportedProblem> checkTranslation(
            Source source, ScanResult.Translation translation, IdentityHashMap<LinkOccurrence, CheckedLink> checked) {
        // The base text is only used for the comparison. Its own problems are reported with its own file.
        ScanResult base = new ScanResult();
        translation.base().forEach(base::add);
        TranslationDrift drift = TranslationDrift.between(
                checkLinks(source, base),
                translation.translated().stream().map(checked::get).toList(),
                rule -> project.index().severity(rule).isPresent());
        drift.changed().forEach(link -> checked.remove(link.occurrence()));
        return Stream.concat(
                        drift.changed().stream().flatMap(link -> problemFactory.problemsOf(link).stream()),
                        drift
                                .missingLink()
                                .flatMap(mistake ->
                                        problemFactory.problemAt(translation.text(), drift.missingCalls(), mistake))
                                .stream())
                .map(problem -> problem.withTranslation(new ReportedProblem.Translation(
                        translation.key(), translation.baseName(), translation.language(), drift.cause())))
                .toList();
    }

    private Function<LinkOccurrence, LinkContext> linkContexts(Path document, ScanResult scan) {
        Supplier<IdSet> elementIds = Lazy.of(() -> IdSet.of("anchors", "id", scan.elementIds()));
        PageResolver pageResolver = sites.pageResolverOf(document);
        return link -> {
            Optional<Path> page = scan.pageOfExcerpt(link.span());
            return new LinkContext(
                    link.span().source(),
                    page.orElse(sites.placeOf(link.span().source().path())),
                    page.orElse(sites.placeOf(document)),
                    elementIds,
                    project.files(),
                    pageResolver);
        };
    }

    private Optional<ReportedProblem> unreadableProblem(Path file, String cause) {
        return problemFactory.unreadable(file, project.reader().nameOf(file), cause);
    }

    /** Reads a document so that its includes start from its place in the site. */
    private Source readAtItsPlace(Path document, Function<Path, Source> files) {
        Source source = files.apply(document);
        Path place = sites.placeOf(document);
        return place.equals(document) ? source : source.withIncludeFolder(requireNonNull(place.getParent()));
    }
}
