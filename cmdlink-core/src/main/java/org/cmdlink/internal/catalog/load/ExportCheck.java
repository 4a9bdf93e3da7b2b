package org.cmdlink.internal.catalog.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.OutdatedExport;
import org.cmdlink.internal.text.FileMessage;

/**
 * Recognizes the imports and dependencies that a Maven build has yet to write or to update, and records each as an
 * {@link OutdatedExport}. Each method takes a function that completes a sentence about the folder or jar.
 *
 * @param buildOutput the build folders that Maven has named; a {@code target} beside a pom is one too
 */
record ExportCheck(Declarations declarations, List<Path> buildOutput, Consumer<Path> onInput) {
    /** Returns whether a folder or jar is missing from a build's output, or has an export of earlier sources. */
    boolean noteIfOutdated(Path container, Function<String, FileMessage> about) {
        boolean exists = Files.exists(container);
        boolean outdated = exists ? ExportStamp.isOutdated(container, onInput) : isBuildOutput(container);
        if (outdated) {
            String cause = exists ? "was exported before its module's sources last changed" : "has not been built";
            String phase = ManifestLoader.isJar(container) ? "package" : "process-classes";
            declarations.addFact(new OutdatedExport(container, about.apply(cause + "; run 'mvn " + phase + "' first")));
        }
        return outdated;
    }

    /** Returns whether a folder that declares nothing holds the classes of a module, which has then not been exported. */
    boolean noteIfUnexported(Path container, Function<String, FileMessage> about) {
        boolean unexported = container.endsWith("classes") && isBuildOutput(container);
        if (unexported) {
            declarations.addFact(
                    new OutdatedExport(
                            container,
                            about.apply(
                                    "has no export; run 'mvn process-classes' first, and if that does not help, give its module the goal 'export' of cmdlink-maven-plugin")));
        }
        return unexported;
    }

    private boolean isBuildOutput(Path path) {
        return Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(folder -> buildOutput.contains(folder)
                        || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"))));
    }
}
