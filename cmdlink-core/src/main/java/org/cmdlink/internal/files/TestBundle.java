package org.cmdlink.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.UnreadableException;

/** Recognizes the OSGi bundles that hold tests. They are to Eclipse what {@code src/test} is to Maven. */
public final class TestBundle {
    private static final Pattern NAME =
            Pattern.compile("(?m)^Bundle-SymbolicName:\\s*+[\\w.-]*\\.(?:tests(?![\\w-])|test(?![\\w.-]))");

    private TestBundle() {}

    public static boolean isAt(Path folder) {
        Path manifest = folder.resolve("META-INF/MANIFEST.MF");
        try {
            return Files.isRegularFile(manifest)
                    && NAME.matcher(new String(SourceReader.bytes(manifest), UTF_8).replaceAll("\\R ", ""))
                            .find();
        } catch (UnreadableException e) {
            return false;
        }
    }
}
