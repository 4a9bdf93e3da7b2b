package org.cmdlink.internal.io.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;

/** Patterns in the form of a {@code .gitignore} that some other tool's configuration holds. */
public final class GitStyleExclusions {
    private final GitIgnore rules;

    public GitStyleExclusions(String text) {
        rules = GitIgnore.NONE.with(new String(text.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** Takes a file's path from the folder that they are for. */
    public boolean match(String path) {
        String[] names = path.split("/", -1);
        GitIgnore inner = rules;
        for (int i = 0; i < names.length - 1; i++) {
            inner = inner.below(names[i]);
        }
        return inner.ignores(names[names.length - 1], false);
    }
}
