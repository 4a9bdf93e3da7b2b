package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The ignore rules that apply in one folder. A path is ignored if it is untracked and matches {@code info/exclude} or a
 * {@code .gitignore} in this folder or above. The user's global patterns are not read, so that all machines check the
 * same files.
 *
 * <p>Mirrors gitignore(5) and {@code last_matching_pattern_from_list} in {@code dir.c} of Git 2.39. JGit is not used,
 * because it matches some patterns differently from Git and is slow to start.
 *
 * @param path the folder's path relative to where the rules start, which is empty or ends with a slash
 * @param files the pattern files that apply, innermost first
 * @param ignored whether the folder itself is ignored, so that only its tracked files remain
 */
public record GitIgnore(GitRepository repository, String path, List<GitIgnoreFile> files, boolean ignored) {
    static final String FILE_NAME = ".gitignore";
    public static final GitIgnore NONE = new GitIgnore(GitRepository.NONE, "", List.of(), false);

    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    /**
     * Returns these rules plus those from the folder's own files. A nested repository inherits no rules.
     *
     * @param hasEntry tests whether the folder has an entry with a name
     */
    public GitIgnore withFilesOf(Path folder, Predicate<String> hasEntry) {
        GitIgnore rules = this;
        if (hasEntry.test(GitRepository.DOT_GIT)) {
            GitRepository folderRepository = GitRepository.open(folder);
            rules = new GitIgnore(folderRepository, "", List.of(), false).withPatterns(folderRepository.exclusions());
        }
        Path file = folder.resolve(FILE_NAME);
        return hasEntry.test(FILE_NAME) && !Files.isSymbolicLink(file)
                ? rules.withPatterns(GitRepository.readByteString(file))
                : rules;
    }

    /** Returns the rules that a subfolder inherits. */
    public GitIgnore forSubfolder(String name) {
        return new GitIgnore(repository, path + toByteString(name) + "/", files, matches(toByteString(name), true));
    }

    public boolean ignores(String name, boolean isFolder) {
        String bytes = toByteString(name);
        return matches(bytes, isFolder) && !repository.tracks(path + bytes);
    }

    /**
     * Returns whether the rules ignore the files of this folder wholesale, as {@code gen/} and {@code gen/*} do. An
     * exception for single names, such as {@code !.gitkeep}, doesn't change that, but an allow-list such as
     * {@code !*.adoc} does.
     */
    public boolean ignoresAllFiles() {
        if (ignored) {
            return true;
        }
        for (GitIgnoreFile file : files) {
            for (GitIgnorePattern line : file.patterns) {
                boolean decides = line.negated() ? line.hasWildcardName() : line.matchesAnyName();
                if (decides && line.appliesToFilesIn(path.substring(file.prefixLength))) {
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
        for (GitIgnoreFile file : files) {
            String relative = path.substring(file.prefixLength).concat(name);
            Optional<GitIgnorePattern> match = file.lastMatch(relative, name, isFolder);
            if (match.isPresent()) {
                return !match.get().negated();
            }
        }
        return false;
    }

    /** Returns these rules plus the patterns of an ignore file in this folder. The text has one character per byte. */
    GitIgnore withPatterns(String text) {
        List<GitIgnorePattern> lines = new ArrayList<>();
        String withoutBom = text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
        for (String line : repository.foldCase(withoutBom).split("\r?\n|\r\\z", -1)) {
            GitIgnorePattern.parse(line).ifPresent(lines::add);
        }
        Collections.reverse(lines);
        return new GitIgnore(
                repository,
                path,
                Stream.concat(Stream.of(new GitIgnoreFile(path.length(), lines)), files.stream())
                        .toList(),
                ignored);
    }

    /** Converts a name to the form in which it is compared: one character per UTF-8 byte, and case-folded if needed. */
    private String toByteString(String name) {
        return repository.foldCase(new String(name.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
    }
}
