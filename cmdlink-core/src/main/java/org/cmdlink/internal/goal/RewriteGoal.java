package org.cmdlink.internal.goal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.internal.convert.Conversion;
import org.cmdlink.internal.files.AtomicFiles;
import org.cmdlink.internal.markup.markdown.MarkdownPage;
import org.cmdlink.internal.report.Report;
import org.cmdlink.internal.run.Check;
import org.cmdlink.internal.run.Parallel;
import org.cmdlink.internal.run.Project;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;
import org.cmdlink.internal.text.Words;

/** Checks a project, and copies its documents with their links written for the target. */
public record RewriteGoal(Project project, Console console) {
    public Report run() {
        Check check = Check.of(project, project.rewriter(), console);
        Copies copies = Copies.of(check);
        OutputFolder folder = new OutputFolder(project.options());
        Report report = new VerifyGoal(project, console).publish(check);
        if (report.failed()) {
            return report;
        }
        Map<Path, Set<Edit>> edits = new HashMap<>();
        check.entries()
                .forEach(entry -> edits.computeIfAbsent(entry.file(), unused -> new LinkedHashSet<>())
                        .addAll(entry.edits()));
        edits.values().removeIf(Set::isEmpty);
        edits.keySet().stream()
                .filter(file -> !copies.outputs().containsKey(file))
                .sorted()
                .forEach(
                        file -> console.print(
                                Console.Level.WARNING,
                                project.reader().nameOf(file)
                                        + " has command links, but lies outside the source folders and is not rewritten. Add its folder to 'sources'."));
        folder.write(
                copies.outputs(),
                () -> Parallel.map(List.copyOf(copies.outputs().keySet()), file -> {
                    copy(
                            file,
                            edits.getOrDefault(file, Set.of()),
                            requireNonNull(copies.outputs().get(file)));
                    return file;
                }));
        console.print(
                Console.Level.INFO,
                "Wrote " + Words.count(copies.outputs().size(), "file") + " for the target '"
                        + project.options().targetOrDefault().name() + "' to "
                        + project.reader().nameOf(project.options().outputDirectory()));
        return report;
    }

    private void writePage(Path file, Path output) {
        try {
            Source source = project.reader().read(file);
            AtomicFiles.write(
                    output,
                    MarkdownPage.render(
                                    source,
                                    Conversion.ofMarkdown(project, source).editsOf(source),
                                    "")
                            .getBytes(UTF_8));
        } catch (UnreadableException e) {
            throw new CmdlinkException(
                    project.reader().nameOf(file) + ": can't make a page of this file: " + e.getMessage());
        }
    }

    private void copy(Path file, Set<Edit> edits, Path output) {
        if (Copies.becomesPage(file, project.options())) {
            writePage(file, output);
        } else if (edits.isEmpty()) {
            AtomicFiles.copy(file, output);
        } else {
            AtomicFiles.write(output, EditedFile.bytes(project.reader(), file, text -> Edit.apply(text, edits)));
        }
    }
}
