package org.cmdlink.internal.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Decoder;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The rules of the {@code .gitignore} files that apply in one folder: its own, over those of the folders above it. */
final class GitIgnore {
    static final GitIgnore NONE = new GitIgnore(null, Path.of(""), List.of());

    private final @Nullable GitIgnore outer;
    private final Path folder;
    private final List<Line> lines;

    private record Line(Glob glob, boolean negated, boolean onlyFolders) {}

    private GitIgnore(@Nullable GitIgnore outer, Path folder, List<Line> lines) {
        this.outer = outer;
        this.folder = folder;
        this.lines = lines;
    }

    /**
     * The rules that the folders above a named one set for it, up to the top of the repository or of the project. None
     * if they would leave nothing of it, since whoever names an ignored folder wants it read.
     */
    static GitIgnore above(Path named, Boundary boundary) {
        Path top = Repository.around(named).orElse(null);
        List<Path> folders = Stream.iterate(named.getParent(), Objects::nonNull, Path::getParent)
                .takeWhile(folder -> top == null ? boundary.contains(folder) : folder.startsWith(top))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(folders);
        GitIgnore rules = NONE;
        for (Path folder : folders) {
            rules = rules.enter(folder);
            if (rules.ignores(folder.resolve(named.getName(folder.getNameCount())), true)) {
                return NONE;
            }
        }
        return rules.ignores(named.resolve("any-name-at-all"), false) ? NONE : rules;
    }

    /** The rules inside a folder that these apply to. */
    GitIgnore enter(Path inner) {
        Path file = inner.resolve(".gitignore");
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return this;
        }
        try {
            String text = new SourceReader(inner, new Decoder(null)).read(file).text();
            return new GitIgnore(
                    this,
                    inner,
                    text.lines().flatMap(line -> parse(line).stream()).toList());
        } catch (UnreadableException e) {
            return this;
        }
    }

    /** The last line that matches decides, and an inner file's lines come after an outer one's. */
    boolean ignores(Path path, boolean isFolder) {
        String relative = lines.isEmpty() ? "" : PathText.relative(folder, path);
        for (int i = lines.size() - 1; i >= 0; i--) {
            Line line = lines.get(i);
            if ((isFolder || !line.onlyFolders) && line.glob.matches(relative)) {
                return !line.negated;
            }
        }
        return outer != null && outer.ignores(path, isFolder);
    }

    private static Optional<Line> parse(String typed) {
        String line = typed.replaceFirst("(?<!\\\\) +$", "");
        if (line.isEmpty() || line.startsWith("#")) {
            return Optional.empty();
        }
        String pattern = line.replaceFirst("^!", "").replaceFirst("/$", "");
        try {
            // Without a slash before its end, a pattern matches at any depth.
            Glob glob = Glob.ofGit(pattern.contains("/") ? pattern.replaceFirst("^/", "") : "**/" + pattern);
            return Optional.of(new Line(glob, line.startsWith("!"), line.endsWith("/")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
