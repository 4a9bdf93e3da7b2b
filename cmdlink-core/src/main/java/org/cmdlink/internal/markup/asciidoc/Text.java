package org.cmdlink.internal.markup.asciidoc;

import java.util.Set;
import org.cmdlink.internal.text.MappedText;

/**
 * The inline text of a block, a title or a cell.
 *
 * @param prose whether it is meant as prose, and not as code; near misses count only there
 */
record Text(MappedText mappedText, Set<Sub> subs, Scope scope, Cell cell, boolean prose) {
    String raw() {
        return mappedText.text();
    }

    boolean has(Sub sub) {
        return subs.contains(sub);
    }

    Scope.Expansion expand(String typed) {
        return has(Sub.ATTRIBUTES) ? scope.expand(typed) : new Scope.Expansion(typed, null);
    }

    /** The text of {@link #expand}, with the place of each character. */
    MappedText placed(MappedText typed) {
        return has(Sub.ATTRIBUTES) ? scope.placed(typed) : typed;
    }

    boolean isCompatMode() {
        return scope.get("compat-mode") != null;
    }
}
