package org.cmdlink.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.check.Surroundings;
import org.cmdlink.internal.lazy.Lazy;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.Neighbours;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.registry.Registry;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Checks one document at a time, on any thread. */
public final class DocumentPipeline {
    private final Project project;
    private final LinkPipeline links;
    private final Findings findings;

    /** Without a rewriter, the target is not consulted. */
    public DocumentPipeline(Project project, @Nullable Rewriter rewriter) {
        this.project = project;
        links = new LinkPipeline(project.index(), rewriter);
        findings = new Findings(project.index());
    }

    /** Reads files through a function, which may know of edits that are not saved yet. Never fails for a bad file. */
    public CheckedDocument check(Path document, Function<Path, Source> files) {
        try {
            Source source = files.apply(document);
            Markup markup = Registry.markupOf(document).orElseThrow();
            return outcome(
                    source,
                    read(
                            markup,
                            source,
                            project.neighbours(files),
                            project.options().attributes()));
        } catch (UnreadableException e) {
            return unreadable(document, e.getMessage());
        } catch (StackOverflowError e) {
            return unreadable(document, UnreadableException.overflow().getMessage());
        } catch (OutOfMemoryError e) {
            return unreadable(
                    document,
                    "it needs more memory than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB that Java may use");
        } catch (RuntimeException e) {
            return unreadable(
                    document, "cmdlink failed on it, which is a bug (" + e + " at " + e.getStackTrace()[0] + ")");
        }
    }

    public Scan read(Markup markup, Source source, Neighbours neighbours, Map<String, String> attributes) {
        return markup.read(source, context(neighbours, attributes));
    }

    public ReadContext context(Neighbours neighbours, Map<String, String> attributes) {
        return new ReadContext(links.interest(), neighbours, attributes);
    }

    /** Checks what a reader found. The first entries are those of the scan's occurrences, in their order. */
    public CheckedDocument outcome(Source source, Scan scan) {
        Map<Source, Integer> includeLines = new HashMap<>();
        Map<Path, BitSet> included = new HashMap<>();
        for (Scan.Inclusion inclusion : scan.inclusions()) {
            includeLines.put(
                    inclusion.source(),
                    includeLines.getOrDefault(
                            inclusion.target().source(), inclusion.target().line()));
            included.computeIfAbsent(inclusion.source().path(), unused -> new BitSet())
                    .or(inclusion.lines());
        }
        Supplier<IdSet> anchors = Lazy.of(() -> IdSet.of("anchors", "id", scan.anchors()));
        IdentityHashMap<Occurrence, Entry> byOccurrence = new IdentityHashMap<>();
        for (Occurrence occurrence : scan.occurrences()) {
            Surroundings around =
                    new Surroundings(occurrence.span().source().path(), source.path(), anchors, project.files());
            byOccurrence.put(occurrence, links.check(occurrence, around));
        }
        List<Entry> lacking = scan.translations().stream()
                .flatMap(text -> new Drift(findings).compare(text, byOccurrence).stream())
                .toList();
        List<CheckedDocument.Reached> entries = new ArrayList<>();
        IdentityHashMap<Source, Overlaps> overlaps = new IdentityHashMap<>();
        for (Occurrence occurrence : scan.occurrences()) {
            // Each inclusion of a file is a source of its own, which a converter rewrites apart.
            Entry entry = overlaps.computeIfAbsent(occurrence.span().source(), unused -> new Overlaps(findings))
                    .admit(requireNonNull(byOccurrence.get(occurrence)));
            entries.add(new CheckedDocument.Reached(
                    entry,
                    includeLines.getOrDefault(
                            occurrence.span().source(), entry.place().line())));
        }
        lacking.forEach(entry -> entries.add(new CheckedDocument.Reached(entry, 0)));
        List<Suppression> suppressions = scan.comments().stream()
                .collect(Collectors.groupingBy(comment -> comment.span().source()))
                .values()
                .stream()
                .flatMap(comments -> Suppression.of(comments, findings).stream())
                .toList();
        scan.unreadable().forEach((file, cause) -> entries.add(unreadableEntry(file, cause)));
        return new CheckedDocument(source.path(), entries, included, scan.samples(), scan.encodings(), suppressions);
    }

    public CheckedDocument unreadable(Path file, String cause) {
        return new CheckedDocument(
                file, List.of(unreadableEntry(file, cause)), Map.of(), Set.of(), Map.of(), List.of());
    }

    private CheckedDocument.Reached unreadableEntry(Path file, String cause) {
        return new CheckedDocument.Reached(
                findings.unreadable(file, project.reader().nameOf(file), cause), 0);
    }
}
