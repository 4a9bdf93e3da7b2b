package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.markup.html.HtmlMarkup;
import org.cmdlink.internal.markup.html.ScriptInsertion;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.ParallelFileMapper;
import org.cmdlink.internal.run.SiteOutputs;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;

/**
 * The {@code rewrite} goal, which checks a project and copies its documents with their links rewritten for the target.
 * It copies nothing if the check fails.
 */
public final class RewriteGoal {
    private final Project project;
    private final Console console;
    private final ResolvedSettings settings;
    private final Optional<RuntimeScript> script;

    public RewriteGoal(Project project, Console console) {
        this.project = project;
        this.console = console;
        settings = project.settings();
        script = settings.targetOrDefault().script(project.index());
    }

    public Report run() {
        CheckedProject initialCheck = CheckedProject.of(project, project.rewriter(), console);
        OutputPlan plan = new OutputPlan(initialCheck);
        Map<Path, Path> copies = plan.copies();
        MarkdownPageRenderer pages = new MarkdownPageRenderer(initialCheck, copies, script);
        Map<Path, String> failures = pages.renderAll();
        copies.keySet().removeAll(failures.keySet());
        CheckedProject check = initialCheck.withUnreadable(failures);
        Report report = new VerifyGoal(project, console).publish(check);
        if (!report.failed()) {

            List<String> warnings = plan.addReferencedFiles(pages.referencesByPage(), script);
            RewriteOutput output = SiteOutputs.of(check, copies);
            output.script().ifPresent(own -> addScript(own, check, output));
            write(output, check, pages);
            Stream.concat(warnings.stream(), output.warnings().stream())
                    .forEach(warning -> console.print(Console.Level.WARNING, TextFormat.printable(warning)));
        }
        return report;
    }

    /** Adds the script to each HTML page that has a command link. A site that is rewritten as a whole gets it from its generator. */
    private void addScript(RuntimeScript own, CheckedProject check, RewriteOutput output) {
        for (CheckedDocument document : check.documents()) {
            Path page = document.path();
            Path copy = output.copies().get(page);
            if (copy != null
                    && !document.links().isEmpty()
                    && check.inventory()
                            .sites()
                            .siteOf(page)
                            .filter(site -> settings.roots().stream().anyMatch(site.folder()::startsWith))
                            .isEmpty()
                    && Registry.markupOf(page).orElse(null) instanceof HtmlMarkup) {
                ScriptInsertion.of(
                                output.textOf(page),
                                own.tag(PathText.relative(requireNonNull(copy.getParent()), output.folder())))
                        .ifPresent(edit -> output.addEdit(page, edit));
            }
        }
    }

    private void write(RewriteOutput output, CheckedProject check, MarkdownPageRenderer pages) {
        Map<Path, Path> copies = output.copies();
        Set<Path> copiedDocuments =
                copies.keySet().stream().map(check.inventory()::documentOf).collect(Collectors.toSet());
        check.mergedResults().edits().keySet().stream()
                .filter(file -> !copiedDocuments.contains(file) && !output.hasInstalledHook())
                .forEach(
                        file -> console.print(
                                Console.Level.WARNING,
                                project.reader().nameOf(file)
                                        + " has command links, but lies outside the source folders and is not rewritten. Add its folder to 'sources'."));
        Map<Path, Path> sources = new HashMap<>();
        copies.forEach((source, copy) -> sources.put(copy, source));
        // A generated file is skipped if a copy of a project file has the same path.
        Map<Path, String> generated = output.generated();
        generated
                .keySet()
                .removeIf(file -> sources.putIfAbsent(
                                file, settings.roots().stream().findFirst().orElse(settings.project()))
                        != null);
        new OutputFolder(check.project().settings()).prepare(sources);
        generated.forEach((file, text) -> AtomicFiles.write(file, text.getBytes(UTF_8)));
        UnaryOperator<Source> decoding = check.includeDecoder();
        ParallelFileMapper.map(List.copyOf(copies.keySet()), file -> {
            Set<Edit> edits = output.edits().getOrDefault(file, Set.of());
            Path copy = requireNonNull(copies.get(file));
            if (check.inventory().becomesPage(file)) {
                AtomicFiles.write(copy, pages.takePage(file));
            } else if (edits.isEmpty()) {
                AtomicFiles.copy(file, copy);
            } else {
                AtomicFiles.write(
                        copy, EditedFile.bytesAfter(project.reader(), file, decoding, text -> Edit.apply(text, edits)));
            }
            return copy;
        });
        console.print(
                Console.Level.INFO,
                "Wrote " + Phrases.count(sources.size(), "file") + " to "
                        + project.reader().nameOf(settings.get(Setting.OUTPUT_DIRECTORY))
                        + ", with links for the target '"
                        + settings.targetOrDefault().name() + "'.");
    }
}
