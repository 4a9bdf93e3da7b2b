package org.cmdlink.internal.project;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.text.PathText;

/**
 * A glob from the setting {@code includes} or {@code excludes}.
 *
 * @param base the folder that the glob starts from, besides the folders in the setting {@code sources}
 * @param isOwn whether the user gave it for this run; then it also starts from the folder of a file that is named as a
 *     source, while a glob in the catalog must mean the same whichever file a run is about
 */
public record FileGlob(Glob glob, Path base, boolean isOwn) {
    boolean matches(Path file, Path foundIn, List<Path> sourceFolders) {
        return glob.matches(PathText.relative(base, file))
                || (isOwn && glob.matches(PathText.relative(foundIn, file)))
                || sourceFolders.stream()
                        .anyMatch(folder -> file.startsWith(folder) && glob.matches(PathText.relative(folder, file)));
    }
}
