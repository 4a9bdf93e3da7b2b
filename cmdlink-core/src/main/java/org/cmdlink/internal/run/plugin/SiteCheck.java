package org.cmdlink.internal.run.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.Severity;
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.format.JsonWriter;
import org.cmdlink.internal.io.InputFiles;
import org.cmdlink.internal.io.UnsavedTexts;
import org.cmdlink.internal.io.git.GitRepository;
import org.cmdlink.internal.project.FileInventory;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.project.RawSettings;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.report.output.TextFormat;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.MergedResults;
import org.cmdlink.internal.run.SiteOutputs;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.text.PathText;

/**
 * Checks and rewrites the sources of one site for its generator's plugin. It keeps nothing from an earlier check and writes no file, so
 * the answer only depends on the files as they are now.
 */
final class SiteCheck {

    private final PluginRequest request;
    private final InputFiles readFiles = new InputFiles(UnsavedTexts.NONE);
    private final Set<Path> watched = new TreeSet<>();

    SiteCheck(PluginRequest request) {
        this.request = request;
    }

    /** Writes the fields of the answer that describe the site's problems and its rewritten files. */
    CheckedSources writeResult(JsonWriter json) throws IOException {
        ProjectLayout layout = ProjectLayout.ofSite(request.folder());
        Path folder = layout.project();
        layout.searched().stream()
                .filter(candidate -> candidate.startsWith(layout.root()))
                .forEach(candidate -> Stream.of("cmdlink.yaml", "cmdlink.yml", ResolvedSettings.DEFAULT_BASELINE)
                        .forEach(name -> watched.add(candidate.resolve(name))));
        Project whole = open(layout);
        // A page may include any file of its repository, wherever the catalog is.
        Project site = Project.of(
                        whole.settings().forPlugin(request.site(), request.sources(), request.generatorSettings()),
                        whole.index(),
                        GitRepository.findWorkTree(folder).orElse(whole.root()),
                        whole.tree())
                .withUnsavedTexts(readFiles);
        Set<String> writtenUrls = ConcurrentHashMap.newKeySet();
        CheckedProject check = CheckedProject.of(
                        FileInventory.of(site), site.rewriter().withListener(writtenUrls::add), Console.SILENT)
                .requireCurrentExports();
        watched.addAll(check.project().files().listings().listedFolders());
        check.documents()
                .forEach(document -> watched.addAll(document.includedFiles().requested()));

        RewriteOutput output = SiteOutputs.of(check, Map.of());
        Report report = reportOf(check, whole.settings());
        writeProblems(json, report, warningsOf(check, output));
        output.writeListing(json, Path::toString);
        return new CheckedSources(check, report, whole.settings()::excludes, writtenUrls, output.script());
    }

    /** Returns the files and folders whose change may change the result. Some of them may not exist yet. */
    List<Path> watchedPaths() {
        return Stream.concat(watched.stream(), readFiles.paths().stream())
                .distinct()
                .sorted(PathText.ORDER)
                .toList();
    }

    /** Returns whether a file was saved during the check, which may then have mixed its old and new text. */
    boolean isOutdated() {
        return readFiles.anyHasChanged();
    }

    private Project open(ProjectLayout layout) {
        CatalogLoader loader = new CatalogLoader(layout.root(), Registry.CATALOG_SCHEMA, true, readFiles);
        try {
            return Project.open(layout.project(), new RawSettings(), loader);
        } finally {
            watched.addAll(loader.inputs().paths());
        }
    }

    /** A file that the user's settings leave out is still rewritten, but its problems are not reported. */
    private static Report reportOf(CheckedProject check, ResolvedSettings settings) {
        return MergedResults.of(check.allResults(), check.project().index(), settings::excludes)
                .report(
                        check.project(),
                        check.documents().size(),
                        check.project().baseline());
    }

    private static List<String> warningsOf(CheckedProject check, RewriteOutput output) {
        List<String> warnings = new ArrayList<>();
        check.inventory().warnings().forEach(warning -> warnings.add(warning.toString()));
        warnings.addAll(output.warnings());
        if (check.documents().stream().anyMatch(CheckedDocument::hasDormantLinks)) {
            warnings.add(
                    "No command is declared, so [=name]_ and :name: links are plain text. Commands are declared in cmdlink.yaml.");
        }
        return warnings;
    }

    /** With {@code failOn: never}, an error is logged as a warning, since a generator's own errors fail its build. */
    private static void writeProblems(JsonWriter json, Report report, List<String> warnings) throws IOException {
        json.objects("problems", report.problems(), problem -> {
            json.string("file", problem.position().path().toString());
            json.number("line", problem.line());
            json.number("column", problem.column());
            json.raw("isError", String.valueOf(problem.severity() == Severity.ERROR && report.failed()));
            json.string("rule", problem.rule().id());
            json.string("message", TextFormat.printable(problem.messageWithHints()));
        });
        json.strings("warnings", warnings.stream().map(TextFormat::printable).toArray(String[]::new));
        json.string("summary", report.summary());
        json.raw("failed", String.valueOf(report.failed()));
    }
}
