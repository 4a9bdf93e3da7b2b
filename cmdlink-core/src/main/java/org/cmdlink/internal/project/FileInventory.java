package org.cmdlink.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.site.ProjectSites;
import org.cmdlink.internal.text.FileMessage;

/**
 * The files of a project that its settings select.
 *
 * @param project the project, which now also reads any folders that its sites have outside the project folder
 * @param files every selected file, whether it is a document or not
 * @param documents the files that some markup reads, each under the path at which the user edits it
 * @param documentsBySymlink the document that a file stands for, if the file is a symbolic link inside a site
 * @param unreadable the cause for each folder that could not be listed, and for each site configuration that is invalid
 * @param warnings what is suspicious about the configuration
 */
public record FileInventory(
        Project project,
        List<FolderWalk.FoundFile> files,
        List<Path> documents,
        Map<Path, Path> documentsBySymlink,
        ProjectSites sites,
        Map<Path, String> unreadable,
        List<FileMessage> warnings) {
    public static FileInventory of(Project project) {
        return new InventoryBuilder(project).build();
    }

    /** Returns the file whose links are rewritten in a copy of {@code file}, which differs for a symbolic link in a site. */
    public Path documentOf(Path file) {
        return documentsBySymlink.getOrDefault(file, file);
    }

    /** Returns whether {@code rewrite} renders a file as a web page. */
    public boolean becomesPage(Path file) {
        return sites.markupOf(file).equals(Optional.of(MarkdownMarkup.FOR_HTML));
    }

    /** Returns the files that the setting {@code sources} names one by one, but that no markup reads. */
    public List<Path> unsupportedSources() {
        return project.settings().roots().stream()
                .filter(source -> !Files.isDirectory(source)
                        && !documents.contains(documentOf(source))
                        && files.stream().anyMatch(found -> found.file().equals(source)))
                .toList();
    }
}
