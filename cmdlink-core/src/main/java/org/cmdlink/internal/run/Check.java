package org.cmdlink.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cmdlink.Console;
import org.cmdlink.internal.files.FolderWalk;
import org.cmdlink.internal.report.Report;
import org.cmdlink.internal.target.Rewriter;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A check of a whole project.
 *
 * @param entries sorted by place
 */
public record Check(Project project, Inventory inventory, List<Outcome> outcomes, List<Entry> entries) {
    /** Checks the files as they are saved. */
    public static Check of(Project project, @Nullable Rewriter rewriter, Console console) {
        return of(project, Inventory.of(project), rewriter, project.reader()::read, console);
    }

    /** Checks the files as a function gives them. */
    public static Check of(
            Project project,
            Inventory inventory,
            @Nullable Rewriter rewriter,
            Function<Path, Source> files,
            Console console) {
        List<Path> documents = inventory.documents();
        DocumentCheck check = new DocumentCheck(project, rewriter);
        AtomicInteger done = new AtomicInteger();
        List<Outcome> outcomes = new ArrayList<>(Parallel.map(documents, document -> {
            Outcome outcome = check.check(document, files);
            console.progress(done.incrementAndGet(), documents.size());
            return outcome;
        }));
        inventory.unreadable().forEach((folder, cause) -> outcomes.add(check.unreadable(folder, cause)));
        // Manifests are discovered in the whole build, but each module reports only its own.
        Map<Path, String> manifests = project.index().unreadable();
        inventory.files().stream()
                .map(FolderWalk.Found::file)
                .filter(manifests::containsKey)
                .forEach(manifest -> outcomes.add(check.unreadable(manifest, requireNonNull(manifests.get(manifest)))));
        return new Check(project, inventory, outcomes, Merge.of(outcomes, project.index(), inventory::excludes));
    }

    public Report report() {
        return report(project, inventory.documents().size(), entries);
    }

    public static Report report(Project project, int files, List<Entry> entries) {
        return new Report(
                files,
                entries.stream().map(Entry::link).filter(Objects::nonNull).toList(),
                entries.stream().flatMap(entry -> entry.problems().stream()).toList(),
                project.options().failOn());
    }
}
