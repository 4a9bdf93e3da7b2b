package org.cmdlink.internal.project;

import java.nio.file.Path;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.text.PathText;

/**
 * A glob from the setting {@code includes} or {@code excludes}.
 *
 * @param base the folder that the glob starts from
 * @param alsoFromSource whether it may also start from the source folder in which a file was found
 */
public record FileGlob(Glob glob, Path base, boolean alsoFromSource) {
    boolean matches(Path file, Path sourceFolder) {
        return glob.matches(PathText.relative(base, file))
                || (alsoFromSource && glob.matches(PathText.relative(sourceFolder, file)));
    }
}
