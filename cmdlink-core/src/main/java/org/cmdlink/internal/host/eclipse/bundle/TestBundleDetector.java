package org.cmdlink.internal.host.eclipse.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.TestFolderDetector;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Recognizes the OSGi bundles that contain tests, by their symbolic names. They are Eclipse's equivalent of Maven's
 * {@code src/test}.
 */
public final class TestBundleDetector implements TestFolderDetector {
    /** Matches the header of a bundle such as {@code a.b.tests}, {@code a.tests.ui} or {@code a.b.test}. */
    private static final Pattern TEST_BUNDLE_HEADER =
            Pattern.compile("(?m)^Bundle-SymbolicName:\\s*+[\\w.-]*\\.(?:tests(?![\\w-])|test(?![\\w.-]))");

    @Override
    public boolean isTestFolder(Path folder, Predicate<String> hasEntry) {
        if (!hasEntry.test("META-INF")) {
            return false;
        }
        Path manifest = folder.resolve("META-INF/MANIFEST.MF");
        try {
            return Files.isRegularFile(manifest)
                    && TEST_BUNDLE_HEADER
                            .matcher(new String(SourceReader.readBytes(manifest), UTF_8).replaceAll("\\R ", ""))
                            .find();
        } catch (UnreadableException e) {
            return false;
        }
    }
}
