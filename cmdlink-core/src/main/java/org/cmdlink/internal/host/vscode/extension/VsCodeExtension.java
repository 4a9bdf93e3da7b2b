package org.cmdlink.internal.host.vscode.extension;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.text.PathText;

/**
 * An extension whose manifest was read.
 *
 * @param id {@code publisher.name}
 * @param walkthroughs the ids of each one's steps, by its own id
 * @param media the paths of the pages and pictures beside the steps
 * @param dependencies the ids of the extensions that it needs or brings along
 */
public record VsCodeExtension(
        String id,
        Path folder,
        Map<String, List<String>> walkthroughs,
        List<String> media,
        Contributions contributions,
        List<String> dependencies)
        implements Fact {
    public String name() {
        return id.substring(id.indexOf('.') + 1);
    }

    /** Whether VS Code shows a file only on the page of the installed extension. */
    public boolean isOnItsPage(Path file) {
        return folder.equals(file.getParent())
                && PathText.name(file).matches("(?i)(readme|changelog)\\.md")
                && media.stream()
                        .noneMatch(path -> path.replaceFirst("^\\.?/", "").equalsIgnoreCase(PathText.name(file)));
    }

    /** Goes by a name's first part, since a build may move such a file, and its translations add to its name. */
    public boolean hasMedia(Path file) {
        String stem = stem(PathText.name(file));
        return media.stream()
                .anyMatch(path -> path.startsWith("%")
                        || stem(path.substring(path.lastIndexOf('/') + 1)).equals(stem));
    }

    private static String stem(String fileName) {
        return fileName.split("\\.", 2)[0];
    }
    /** Whether it was read from an archive, whose other files are no longer at hand. */
    public boolean isInJar() {
        return !folder.getFileSystem().equals(FileSystems.getDefault());
    }
}
