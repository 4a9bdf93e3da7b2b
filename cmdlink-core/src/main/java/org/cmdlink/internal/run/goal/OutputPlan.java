package org.cmdlink.internal.run.goal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.text.PathText;

/**
 * Decides which files {@code rewrite} copies, and where to. A source folder that the user named is copied completely,
 * and so is a site that needs a full copy. From the project folder, only the documents are copied, with the files that
 * they include and any images and style sheets.
 */
final class OutputPlan {
    private static final Pattern ASSET = Pattern.compile("(?i).*\\.(png|jpe?g|gif|svg|webp|avif|ico|css)");

    private OutputPlan() {}

    /**
     * Returns the path of each copy, by the path of its source.
     *
     * @throws CmdlinkException if a copy would overwrite a source or another copy
     */
    static Map<Path, Path> planCopies(CheckedProject check) {
        ResolvedSettings settings = check.project().settings();
        ProjectSites sites = check.inventory().sites();
        Map<Path, Path> roots = new LinkedHashMap<>();
        for (FolderWalk.FoundFile found : check.inventory().files()) {
            boolean inNamedSource = !found.root().equals(settings.project());
            if (inNamedSource
                    || Registry.markupOf(found.file()).isPresent()
                    || sites.siteOf(found.file())
                            .filter(site -> site.needsFullCopy()
                                    || site.markupOf(found.file()).isPresent())
                            .isPresent()
                    || ASSET.matcher(found.file().toString()).matches()) {
                roots.put(found.file(), found.root());
            }
        }
        for (CheckedDocument document : check.documents()) {
            Path root = roots.get(document.path());
            document.includedFiles().fileReferences().stream()
                    .map(ScanResult.FileReference::file)
                    .filter(file -> root != null
                            && file.startsWith(root)
                            && check.project().files().boundary().contains(file))
                    .sorted()
                    .forEach(file -> roots.putIfAbsent(file, root));
        }
        roots.keySet().removeIf(file -> !Files.isRegularFile(file));
        refuseSourcesInOutput(check, roots.keySet());
        Map<Path, Path> outputs = new LinkedHashMap<>();
        Map<Path, Path> sources = new HashMap<>();
        SourceReader reader = check.project().reader();
        roots.forEach((file, root) -> {
            Path copy = settings.get(Setting.OUTPUT_DIRECTORY).resolve(root.relativize(file));
            Path output = check.inventory().becomesPage(file)
                    ? PathText.resolve(
                            requireNonNull(copy.getParent()),
                            "./" + PathText.name(copy).replaceFirst("[^.]*$", "html"))
                    : copy;
            Path other = sources.put(output, file);
            if (other != null) {
                throw new CmdlinkException(reader.nameOf(other) + " and " + reader.nameOf(file)
                        + " would both be written to " + reader.nameOf(output)
                        + "; rename one, or name a folder that holds both in 'sources'");
            }
            outputs.put(file, output);
        });
        return outputs;
    }

    private static void refuseSourcesInOutput(CheckedProject check, Set<Path> sources) {
        ResolvedSettings settings = check.project().settings();
        Path output = ProjectBoundary.realPath(settings.get(Setting.OUTPUT_DIRECTORY));
        Stream.concat(settings.roots().stream(), sources.stream())
                .filter(source -> ProjectBoundary.realPath(source).startsWith(output))
                .findFirst()
                .ifPresent(source -> {
                    throw Setting.OUTPUT_DIRECTORY.error(settings.get(Setting.OUTPUT_DIRECTORY) + " holds the source "
                            + source + ", which rewrite would overwrite; choose a folder of its own");
                });
    }
}
