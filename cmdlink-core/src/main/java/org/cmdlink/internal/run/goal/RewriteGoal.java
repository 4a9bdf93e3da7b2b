package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.cmdlink.Console;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.project.Options;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.Parallel;
import org.cmdlink.internal.site.Publication;
import org.cmdlink.internal.targets.Script;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Words;

/** Checks a project, and copies its documents with their links written for the target. */
public final class RewriteGoal {
    private final Project project;
    private final Console console;
    private final Options options;
    private final Optional<Script> script;

    public RewriteGoal(Project project, Console console) {
        this.project = project;
        this.console = console;
        options = project.options();
        script = options.targetOrDefault().script(project.index());
    }

    public Report run() {
        CheckedProject read = CheckedProject.of(project, project.rewriter(), console);
        Map<Path, Path> copies = Copies.of(read);
        WebPages pages = new WebPages(read, copies, script);
        Map<Path, String> failures = pages.failures();
        copies.keySet().removeAll(failures.keySet());
        CheckedProject check = read.withUnreadable(failures);
        Report report = new VerifyGoal(project, console).publish(check);
        if (!report.failed()) {
            Map<Path, List<Scan.Mention>> mentions = new TreeMap<>();
            check.documents()
                    .forEach(document ->
                            mentions.put(document.path(), document.draws().mentions()));
            Publication output = new Publication(
                    options.outputDirectory(),
                    project.reader(),
                    script,
                    copies,
                    check.totals().edits(),
                    mentions);
            check.inventory().sites().all().forEach(site -> site.publish(output));
            write(output, check, pages);
        }
        return report;
    }

    private void write(Publication output, CheckedProject check, WebPages pages) {
        Map<Path, Path> copies = output.copies();
        output.edits().keySet().stream()
                .filter(file -> !copies.containsKey(file))
                .forEach(
                        file -> console.print(
                                Console.Level.WARNING,
                                project.reader().nameOf(file)
                                        + " has command links, but lies outside the source folders and is not rewritten. Add its folder to 'sources'."));
        Map<Path, Path> sources = new HashMap<>();
        copies.forEach((source, copy) -> sources.put(copy, source));
        // A project's own file of the same name wins.
        Map<Path, String> generated = output.generated();
        generated
                .keySet()
                .removeIf(file -> sources.putIfAbsent(file, options.roots().get(0)) != null);
        new OutputFolder(options).prepare(sources);
        generated.forEach((file, text) -> AtomicFiles.write(file, text.getBytes(UTF_8)));
        UnaryOperator<Source> decoding = check.decoding();
        Parallel.map(List.copyOf(copies.keySet()), file -> {
            Set<Edit> edits = output.edits().getOrDefault(file, Set.of());
            Path copy = requireNonNull(copies.get(file));
            if (check.inventory().becomesPage(file)) {
                AtomicFiles.write(copy, pages.of(file));
            } else if (edits.isEmpty()) {
                AtomicFiles.copy(file, copy);
            } else {
                AtomicFiles.write(
                        copy, EditedFile.bytes(project.reader(), file, decoding, text -> Edit.apply(text, edits)));
            }
            return copy;
        });
        console.print(
                Console.Level.INFO,
                "Wrote " + Words.count(sources.size(), "file") + " for the target '"
                        + options.targetOrDefault().name() + "' to "
                        + project.reader().nameOf(options.outputDirectory()));
        output.warnings().forEach(warning -> console.print(Console.Level.WARNING, TextFormat.printable(warning)));
    }
}
