package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.DiscoveryRoot;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.io.Archives;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;

/**
 * An index of the classes in a project's sources, class folders and jars. It is built lazily, when the first link names
 * a class.
 */
public final class ClassIndex implements Fact {
    /** Matches the name of a source or class file, such as {@code Open.java}, with the class name in group 1. */
    private static final Pattern SOURCE_OR_CLASS_FILE =
            Pattern.compile("(.+)\\.(?:java|class|xtend|kt|groovy|scala|aj)");

    private final Lazy<Map<String, Map<String, Optional<Path>>>> byFolder;

    ClassIndex(List<DiscoveryRoot> discoveryRoots, List<Bundle> bundles) {
        byFolder = Lazy.of(() -> buildIndex(discoveryRoots, bundles));
    }

    /**
     * Returns the names of a package's classes that have a file of their own, each with its source file if there is
     * one. The map is empty if the project does not contain the package.
     */
    public Map<String, Optional<Path>> classesIn(String packageName) {
        String packagePath = "/" + packageName.replace('.', '/');
        Map<String, Optional<Path>> found = new HashMap<>();
        byFolder.get().entrySet().stream()
                .filter(folder -> folder.getKey().endsWith(packagePath))
                .forEach(folder -> found.putAll(folder.getValue()));
        return found;
    }

    private static Map<String, Map<String, Optional<Path>>> buildIndex(
            List<DiscoveryRoot> discoveryRoots, List<Bundle> bundles) {
        Map<String, Map<String, Optional<Path>>> index = new HashMap<>();
        // FolderWalk skips Maven's output folder unless it is one of the roots.
        List<Path> roots = Stream.concat(
                        discoveryRoots.stream().map(DiscoveryRoot::folder),
                        bundles.stream()
                                .filter(bundle -> bundle.jar().isEmpty())
                                .flatMap(bundle -> Stream.of(
                                        bundle.folder(), bundle.folder().resolve("target/classes"))))
                .filter(Files::isDirectory)
                .toList();
        for (FolderWalk.FoundFile found : new FolderWalk(new FileTree(), new ProjectBoundary(roots), List.of())
                .includingIgnored()
                .walk(roots)
                .files()) {
            String path = PathText.withSlashes(found.file());
            if (path.endsWith(".jar")) {
                Archives.entries(found.file()).forEach(entry -> add("/" + entry, Optional.empty(), index));
            } else if (path.endsWith(".class")) {
                add(path, Optional.empty(), index);
            } else {
                add(path, Optional.of(found.file()), index);
            }
        }
        bundles.stream()
                .flatMap(bundle -> bundle.jar().stream())
                .flatMap(jar -> Archives.entries(jar).stream())
                .forEach(entry -> add("/" + entry, Optional.empty(), index));
        return index;
    }

    private static void add(String path, Optional<Path> source, Map<String, Map<String, Optional<Path>>> index) {
        int slash = path.lastIndexOf('/');
        Matcher file = SOURCE_OR_CLASS_FILE.matcher(path).region(slash + 1, path.length());
        if (file.matches()) {
            index.computeIfAbsent(path.substring(0, slash), unused -> new HashMap<>())
                    .merge(file.group(1), source, (first, second) -> first.or(() -> second));
        }
    }
}
