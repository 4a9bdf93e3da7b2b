package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What Git ignores in one folder: whatever is not tracked and matches the {@code .gitignore} files down to there, or
 * {@code info/exclude}. A user's global patterns don't count, so that all machines check the same files. JGit can't do
 * this for us, since it matches some patterns otherwise than Git and is slow to start.
 *
 * @param path the folder's from where the rules start, with a slash at its end unless it is empty
 * @param files the innermost first
 * @param ignored whether the folder itself is ignored, so that only what is tracked is left of it
 */
public record GitIgnore(GitRepository repository, String path, List<Patterns> files, boolean ignored) {
    static final String FILE = ".gitignore";
    public static final GitIgnore NONE = new GitIgnore(GitRepository.NONE, "", List.of(), false);

    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    /** The lines of one file, the last first. Of a long file, few can match a name with a given last character. */
    static final class Patterns {
        /** How much of a path leads to the file's folder. */
        private final int depth;

        private final List<GitIgnorePattern> lines;
        private final Map<Character, List<GitIgnorePattern>> byLastCharacter = new ConcurrentHashMap<>();

        private Patterns(int depth, List<GitIgnorePattern> lines) {
            this.depth = depth;
            this.lines = lines;
        }

        private List<GitIgnorePattern> candidates(String name) {
            return name.isEmpty()
                    ? lines
                    : byLastCharacter.computeIfAbsent(
                            name.charAt(name.length() - 1),
                            last -> lines.stream()
                                    .filter(line -> line.mayEndWith(last))
                                    .toList());
        }
    }

    /** These rules with those that their folder's own files add. A repository inside another starts afresh. */
    public GitIgnore withFilesOf(Path folder, Predicate<String> holds) {
        GitIgnore rules = this;
        if (holds.test(GitRepository.MARK)) {
            GitRepository own = GitRepository.at(folder);
            rules = new GitIgnore(own, "", List.of(), false).with(own.exclusions());
        }
        Path file = folder.resolve(FILE);
        return holds.test(FILE) && !Files.isSymbolicLink(file) ? rules.with(GitRepository.bytesOf(file)) : rules;
    }

    /** The rules that these set for a subfolder. */
    public GitIgnore below(String name) {
        return new GitIgnore(repository, path + bytes(name) + "/", files, matches(bytes(name), true));
    }

    public boolean ignores(String name, boolean isFolder) {
        String bytes = bytes(name);
        return matches(bytes, isFolder) && !repository.tracks(path + bytes);
    }

    /**
     * Returns whether the rules ignore the files of this folder wholesale, as {@code gen/} and {@code gen/*} do. An exception
     * for single names, such as {@code !.gitkeep}, doesn't change that, but an allow-list such as {@code !*.adoc} does.
     */
    public boolean ignoresAllFiles() {
        if (ignored) {
            return true;
        }
        for (Patterns file : files) {
            for (GitIgnorePattern line : file.lines) {
                boolean decides = line.negated() ? line.hasWildcardName() : line.matchesAnyName();
                if (decides && line.appliesToFilesIn(path.substring(file.depth))) {
                    return !line.negated();
                }
            }
        }
        return false;
    }

    private boolean matches(String name, boolean isFolder) {
        if (ignored) {
            return true;
        }
        for (Patterns file : files) {
            String relative = path.substring(file.depth).concat(name);
            for (GitIgnorePattern line : file.candidates(name)) {
                if (line.matches(relative, name, isFolder)) {
                    return !line.negated();
                }
            }
        }
        return false;
    }

    GitIgnore with(String text) {
        List<GitIgnorePattern> lines = new ArrayList<>();
        String bare = text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
        for (String line : repository.folded(bare).split("\r?\n|\r\\z", -1)) {
            GitIgnorePattern.parse(line).ifPresent(lines::add);
        }
        Collections.reverse(lines);
        return new GitIgnore(
                repository,
                path,
                Stream.concat(Stream.of(new Patterns(path.length(), lines)), files.stream())
                        .toList(),
                ignored);
    }

    private String bytes(String name) {
        return repository.folded(new String(name.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
    }
}
