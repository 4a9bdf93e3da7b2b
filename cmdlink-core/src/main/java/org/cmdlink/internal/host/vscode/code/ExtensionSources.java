package org.cmdlink.internal.host.vscode.code;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.DiscoveryRoot;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.PathText;

/** The source files that ship with some extensions: theirs, and those of the other packages in their repository. */
public final class ExtensionSources implements Fact {
    private static final Set<String> SCRIPTS = Set.of(
            "js", "jsx", "cjs", "cjsx", "mjs", "mjsx", "ts", "tsx", "cts", "ctsx", "mts", "mtsx", "vue", "svelte");
    private static final Set<String> OTHER_LANGUAGES =
            Set.of("coffee", "cljs", "dart", "fs", "hx", "kt", "purs", "scala");
    private static final Pattern TEST = Pattern.compile(
            "(?:^|/)(?i:_*+(?:(?:[a-z]++[-_])?(?:tests?|specs?|e2e|fixtures?|mocks?|stories))_*+|test[-_]?(?:data|fixtures?|utils?))/|[.-](?:tests?|spec|e2e|mock|stories)\\.[^/]*+$|[a-z](?:Tests?|Fixtures?)/");
    private static final Pattern BUILT =
            Pattern.compile("^(?:(?!src/)[^/]++/)*(?:out|dist|build|coverage)/|\\.(?:min|bundle|d)\\.[^/]*+$");

    private final List<VsCodeExtension> extensions;
    private final List<Path> roots;
    private final FileTree tree;
    private final Map<Path, Boolean> shipped = new ConcurrentHashMap<>();

    public ExtensionSources(List<VsCodeExtension> all, List<DiscoveryRoot> builds, FileTree tree) {
        extensions = all.stream().filter(extension -> !extension.isInJar()).toList();
        roots = extensions.stream()
                .map(extension -> builds.stream()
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

    /** Whether a file is JavaScript or one of its kin. */
    public static boolean isScript(Path file) {
        return SCRIPTS.contains(PathText.extension(PathText.name(file)));
    }

    /** In any language. */
    List<Path> files() {
        return new FolderWalk(tree, new ProjectBoundary(roots), List.of())
                .walk(roots).files().stream()
                        .filter(found -> isSource(PathText.extension(found.name())) && ships(found.file()))
                        .map(FolderWalk.FoundFile::file)
                        .toList();
    }

    /** The innermost whose folder holds a file. */
    Optional<VsCodeExtension> extensionOf(Path file) {
        return extensions.stream()
                .filter(extension -> file.startsWith(extension.folder()))
                .max(Comparator.comparingInt(extension -> extension.folder().getNameCount()));
    }

    private static boolean isSource(String ending) {
        return SCRIPTS.contains(ending) || OTHER_LANGUAGES.contains(ending);
    }

    public boolean ships(Path file) {
        return shipped.computeIfAbsent(file, this::isNeitherTestNorBuilt);
    }

    private boolean isNeitherTestNorBuilt(Path file) {
        return extensionOf(file)
                .map(VsCodeExtension::folder)
                .or(() -> roots.stream().filter(file::startsWith).findFirst())
                .map(folder -> PathText.relative(folder, file))
                .filter(path ->
                        !TEST.matcher(path).find() && !BUILT.matcher(path).find())
                .isPresent();
    }
}
