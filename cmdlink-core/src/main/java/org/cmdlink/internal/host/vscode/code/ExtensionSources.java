package org.cmdlink.internal.host.vscode.code;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.DiscoveryRoot;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.PathText;

/**
 * Finds the production source files of the project's VS Code extensions. That includes the other packages in the same
 * repository, since an extension may bundle them, and excludes tests and build output.
 */
public final class ExtensionSources {
    private static final Set<String> SCRIPT_EXTENSIONS = Set.of(
            "js", "jsx", "cjs", "cjsx", "mjs", "mjsx", "ts", "tsx", "cts", "ctsx", "mts", "mtsx", "vue", "svelte");
    private static final Set<String> OTHER_SOURCE_EXTENSIONS =
            Set.of("coffee", "cljs", "dart", "fs", "hx", "kt", "purs", "scala");

    /** Matches paths of test code, such as {@code __tests__/a.ts}, {@code a.spec.ts} or {@code unitTests/a.ts}. */
    private static final Pattern TEST_PATH = Pattern.compile(
            "(?:^|/)(?i:_*+(?:(?:[a-z]++[-_])?(?:tests?|specs?|e2e|fixtures?|mocks?|stories))_*+|test[-_]?(?:data|fixtures?|utils?))/|[.-](?:tests?|spec|e2e|mock|stories)\\.[^/]*+$|[a-z](?:Tests?|Fixtures?)/");

    /** Matches paths of build output, such as {@code dist/a.js} or {@code a.min.js}, but not {@code src/build/a.ts}. */
    private static final Pattern BUILD_OUTPUT_PATH =
            Pattern.compile("^(?:(?!src/)[^/]++/)*(?:out|dist|build|coverage)/|\\.(?:min|bundle|d)\\.[^/]*+$");

    private final List<VsCodeExtension> extensions;
    private final List<Path> roots;
    private final FileTree tree;
    private final Map<Path, Boolean> productionFileCache = new ConcurrentHashMap<>();

    public ExtensionSources(List<VsCodeExtension> all, List<DiscoveryRoot> discoveryRoots, FileTree tree) {
        extensions = all.stream().filter(extension -> !extension.isInJar()).toList();
        roots = extensions.stream()
                .map(extension -> discoveryRoots.stream()
                        .map(DiscoveryRoot::folder)
                        .filter(extension.folder()::startsWith)
                        .findFirst()
                        .orElse(extension.folder()))
                .distinct()
                .toList();
        this.tree = tree;
    }

    List<VsCodeExtension> extensions() {
        return extensions;
    }

    /** Returns whether a file is JavaScript, TypeScript, or a Vue or Svelte component. */
    public static boolean isScript(Path file) {
        return SCRIPT_EXTENSIONS.contains(PathText.extension(PathText.name(file)));
    }

    /** Returns all production source files, including those in other languages such as Kotlin. */
    List<Path> files() {
        return sourceFilesIn(roots).filter(this::isProductionFile).toList();
    }

    /** Returns the production source files and those of the tests. */
    List<Path> filesWithTests() {
        // A walk leaves out src/test unless it starts there.
        Stream<Path> testFolders = Stream.concat(
                        roots.stream(), extensions.stream().map(VsCodeExtension::folder))
                .map(folder -> folder.resolve("src/test"))
                .filter(Files::isDirectory);
        return sourceFilesIn(
                        Stream.concat(roots.stream(), testFolders).distinct().toList())
                .distinct()
                .filter(file -> pathInProject(file)
                        .filter(path -> !BUILD_OUTPUT_PATH.matcher(path).find())
                        .isPresent())
                .toList();
    }

    /** Returns whether a file lies in an extension or its repository. */
    boolean contains(Path file) {
        return pathInProject(file).isPresent();
    }

    private Stream<Path> sourceFilesIn(List<Path> folders) {
        return new FolderWalk(tree, new ProjectBoundary(roots), List.of())
                .walk(folders).files().stream()
                        .filter(found -> isSource(PathText.extension(found.name())))
                        .map(FolderWalk.FoundFile::file);
    }

    /** Returns the innermost extension whose folder contains a file, or empty if there is none. */
    Optional<VsCodeExtension> extensionOf(Path file) {
        return extensions.stream()
                .filter(extension -> file.startsWith(extension.folder()))
                .max(Comparator.comparingInt(extension -> extension.folder().getNameCount()));
    }

    private static boolean isSource(String fileExtension) {
        return SCRIPT_EXTENSIONS.contains(fileExtension) || OTHER_SOURCE_EXTENSIONS.contains(fileExtension);
    }

    /** Returns whether a file is in an extension or its repository, and is neither test code nor build output. */
    public boolean isProductionFile(Path file) {
        return productionFileCache.computeIfAbsent(file, this::isNeitherTestNorBuildOutput);
    }

    private boolean isNeitherTestNorBuildOutput(Path file) {
        return pathInProject(file)
                .filter(path -> !TEST_PATH.matcher(path).find()
                        && !BUILD_OUTPUT_PATH.matcher(path).find())
                .isPresent();
    }

    /** Returns a file's path from the folder of its extension, or else from that of its repository. */
    private Optional<String> pathInProject(Path file) {
        return extensionOf(file)
                .map(VsCodeExtension::folder)
                .or(() -> roots.stream().filter(file::startsWith).findFirst())
                .map(folder -> PathText.relative(folder, file));
    }
}
