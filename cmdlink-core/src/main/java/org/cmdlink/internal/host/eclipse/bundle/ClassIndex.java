package org.cmdlink.internal.host.eclipse.bundle;

import java.io.File;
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

/** The classes in a project's sources, class folders and jars. They are listed once a link names one. */
public final class ClassIndex implements Fact {
    private static final Pattern FILE = Pattern.compile("(.+)\\.(?:java|class|xtend|kt|groovy|scala|aj)");

    private final Lazy<Map<String, Map<String, Optional<Path>>>> byFolder;

    ClassIndex(List<DiscoveryRoot> builds, List<Bundle> bundles) {
        byFolder = Lazy.of(() -> list(builds, bundles));
    }

    /** The classes of a package that have a file, each with its source if there is one. None if the package is elsewhere. */
    public Map<String, Optional<Path>> in(String packageName) {
        String end = "/" + packageName.replace('.', '/');
        Map<String, Optional<Path>> found = new HashMap<>();
        byFolder.get().entrySet().stream()
                .filter(folder -> folder.getKey().endsWith(end))
                .forEach(folder -> found.putAll(folder.getValue()));
        return found;
    }

    private static Map<String, Map<String, Optional<Path>>> list(List<DiscoveryRoot> builds, List<Bundle> bundles) {
        Map<String, Map<String, Optional<Path>>> all = new HashMap<>();
        // A walk passes over Maven's output, unless that is named.
        List<Path> roots = Stream.concat(
                        builds.stream().map(DiscoveryRoot::folder),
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
            String path = found.file().toString().replace(File.separatorChar, '/');
            if (path.endsWith(".jar")) {
                Archives.entries(found.file()).forEach(entry -> add("/" + entry, Optional.empty(), all));
            } else {
                add(path, Optional.of(found.file()).filter(unused -> !path.endsWith(".class")), all);
            }
        }
        bundles.stream()
                .flatMap(bundle -> bundle.jar().stream())
                .flatMap(jar -> Archives.entries(jar).stream())
                .forEach(entry -> add("/" + entry, Optional.empty(), all));
        return all;
    }

    private static void add(String path, Optional<Path> source, Map<String, Map<String, Optional<Path>>> all) {
        int slash = path.lastIndexOf('/');
        Matcher file = FILE.matcher(path).region(slash + 1, path.length());
        if (file.matches()) {
            all.computeIfAbsent(path.substring(0, slash), unused -> new HashMap<>())
                    .merge(file.group(1), source, (first, second) -> first.or(() -> second));
        }
    }
}
