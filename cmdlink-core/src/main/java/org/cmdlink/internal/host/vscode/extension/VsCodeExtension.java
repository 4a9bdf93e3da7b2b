package org.cmdlink.internal.host.vscode.extension;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.text.PathText;

/**
 * A VS Code extension whose {@code package.json} was read.
 *
 * @param id the extension's id, in the form {@code publisher.name}
 * @param walkthroughs the step ids of each walkthrough, by the walkthrough's id
 * @param media the paths of the Markdown files and images that walkthrough steps show
 * @param dependencies the extension ids in {@code extensionPack} and {@code extensionDependencies}
 */
public record VsCodeExtension(
        String id,
        Path folder,
        Map<String, List<String>> walkthroughs,
        List<String> media,
        Contributions contributions,
        List<String> dependencies,
        Activation activation)
        implements Fact {
    public String name() {
        return id.substring(id.indexOf('.') + 1);
    }

    /**
     * Returns whether VS Code shows a file only on the extension's details page. That is true of the README and the
     * changelog, unless a walkthrough shows them too.
     */
    public boolean showsOnlyOnDetailsPage(Path file) {
        return folder.equals(file.getParent())
                && PathText.name(file).matches("(?i)(readme|changelog)\\.md")
                && media.stream()
                        .noneMatch(path -> path.replaceFirst("^\\.?/", "").equalsIgnoreCase(PathText.name(file)));
    }

    /**
     * Returns whether a walkthrough step may show a file. Only the file name up to its first dot is compared, since a
     * build may move the file and translations add a locale to its name. A localized path ({@code %key%}) matches any
     * file.
     */
    public boolean hasMedia(Path file) {
        String stem = stem(PathText.name(file));
        return media.stream()
                .anyMatch(path -> path.startsWith("%")
                        || stem(path.substring(path.lastIndexOf('/') + 1)).equals(stem));
    }

    private static String stem(String fileName) {
        return fileName.split("\\.", 2)[0];
    }

    /** Returns whether the manifest was read from an archive, whose other files are no longer accessible. */
    public boolean isInJar() {
        return !folder.getFileSystem().equals(FileSystems.getDefault());
    }
}
