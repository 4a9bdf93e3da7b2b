package org.cmdlink.internal.host.vscode;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.Discovered;
import org.cmdlink.internal.files.Boundary;
import org.cmdlink.internal.files.FileTree;
import org.cmdlink.internal.files.FolderWalk;
import org.cmdlink.internal.text.PathText;

/**
 * The source files that ship with some extensions: theirs, and those of the other packages in their repository.
 *
 * @param roots the folders that hold them all
 */
record SourceTree(List<Extension> extensions, List<Path> roots) {
    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(?:[cm]?[jt]sx?|vue|svelte)");
    private static final Pattern OTHER_LANGUAGE = Pattern.compile("(?i).*\\.(?:coffee|cljs|dart|fs|hx|kt|purs|scala)");
    private static final Pattern TEST = Pattern.compile(
            "(?:^|/)(?i:_*+(?:(?:[a-z]++[-_])?(?:tests?|specs?|e2e|fixtures?|mocks?|stories))_*+|test[-_]?(?:data|fixtures?|utils?))/|[.-](?:tests?|spec|e2e|mock|stories)\\.[^/]*+$|[a-z](?:Tests?|Fixtures?)/");
    private static final Pattern BUILT =
            Pattern.compile("^(?:(?!src/)[^/]++/)*(?:out|dist|build|coverage)/|\\.(?:min|bundle|d)\\.[^/]*+$");

    static SourceTree of(List<Extension> all, List<Discovered> builds) {
        List<Extension> extensions =
                all.stream().filter(extension -> !extension.isInJar()).toList();
        return new SourceTree(
                extensions,
                extensions.stream()
                        .map(extension -> builds.stream()
                                .map(Discovered::folder)
                                .filter(extension.folder()::startsWith)
                                .findFirst()
                                .orElse(extension.folder()))
                        .distinct()
                        .toList());
    }

    /** Whether it has a file, and that is JavaScript or one of its kin. */
    boolean hasScript(Path file) {
        return SCRIPT.matcher(PathText.name(file)).matches() && ships(file);
    }

    /** In any language. */
    List<Path> files() {
        return new FolderWalk(new FileTree(), new Boundary(roots), List.of())
                .walk(roots).files().stream()
                        .map(FolderWalk.Found::file)
                        .filter(file -> hasScript(file)
                                || (OTHER_LANGUAGE.matcher(PathText.name(file)).matches() && ships(file)))
                        .toList();
    }

    /** The innermost whose folder holds a file. */
    Optional<Extension> extensionOf(Path file) {
        return extensions.stream()
                .filter(extension -> file.startsWith(extension.folder()))
                .max(Comparator.comparingInt(extension -> extension.folder().getNameCount()));
    }

    private boolean ships(Path file) {
        return extensionOf(file)
                .map(Extension::folder)
                .or(() -> roots.stream().filter(file::startsWith).findFirst())
                .map(folder -> PathText.relative(folder, file))
                .filter(path ->
                        !TEST.matcher(path).find() && !BUILT.matcher(path).find())
                .isPresent();
    }
}
