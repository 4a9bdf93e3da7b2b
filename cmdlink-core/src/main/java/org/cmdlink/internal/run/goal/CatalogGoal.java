package org.cmdlink.internal.run.goal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cmdlink.Console;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.report.Baseline;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.text.Phrases;

/**
 * The {@code catalog} goal, which writes {@code catalog.html}: a reference for authors with every command, its uses,
 * and sample links to paste. Broken links don't make it fail.
 */
public record CatalogGoal(Project project, Console console) {
    public Path run() {
        OutdatedExport.requireNoneIn(project.index());
        Map<String, List<ReportedLink>> uses =
                CheckedProject.of(project, null, console).report(Baseline.EMPTY).links().stream()
                        .collect(Collectors.groupingBy(ReportedLink::command));
        CommandIndex index = project.index();
        Map<String, ReferencePage.Item> items = new TreeMap<>();
        for (CommandSpec command : index.commands()) {
            String name = command.name().toString();
            items.put(name, new ReferencePage.Item(command, index, uses.getOrDefault(name, List.of())));
        }
        // Links in a host's own syntax can also call its built-in commands. Only those that are used are listed.
        for (LinkSyntax syntax : Registry.fromAllHosts(Host::syntaxes)) {
            uses.forEach((name, links) -> {
                if (links.stream().anyMatch(link -> link.syntax().equals(syntax.name()))) {
                    CommandIndex withBuiltIns = index.withBuiltIns(syntax.builtInCatalogs());
                    withBuiltIns
                            .find(CommandName.of(name))
                            .ifPresent(
                                    command -> items.put(name, new ReferencePage.Item(command, withBuiltIns, links)));
                }
            });
        }
        ResolvedSettings settings = project.settings();
        Path file = settings.get(Setting.REPORT_DIRECTORY)
                .orElse(settings.project().resolve("target/cmdlink"))
                .resolve("catalog.html");
        AtomicFiles.writeText(file, out -> ReferencePage.write(items.values(), project.reader(), out));
        console.print(
                Console.Level.INFO,
                "Wrote the reference of " + Phrases.count(items.size(), "command") + " to "
                        + project.reader().nameOf(file));
        return file;
    }
}
