package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;

/** Exclusion patterns in {@code .gitignore} syntax that come from another tool's configuration. */
public final class GitStyleExclusions {
    private final GitIgnore rules;

    public GitStyleExclusions(String text) {
        rules = GitIgnore.NONE.withPatterns(new String(text.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** Returns whether a file is excluded. Its path is relative to the folder that the patterns apply to. */
    public boolean excludes(String path) {
        String[] names = path.split("/", -1);
        GitIgnore inner = rules;
        for (int i = 0; i < names.length - 1; i++) {
            inner = inner.forSubfolder(names[i]);
        }
        return inner.ignores(names[names.length - 1], false);
    }
}
