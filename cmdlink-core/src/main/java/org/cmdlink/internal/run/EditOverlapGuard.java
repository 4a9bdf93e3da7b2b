package org.cmdlink.internal.run;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Edit;

/** Detects links in one file whose edits overlap, which can happen when a link lacks its closing bracket. */
final class EditOverlapGuard {
    static final Mistake MISTAKE = Mistake.of(
                    Rule.UNSUPPORTED_BY_TARGET, "this link overlaps another, so only one can be rewritten")
            .withAdvice("close the first link before the second starts");

    private final NavigableSet<Edit> accepted = new TreeSet<>();

    /**
     * The greatest end offset of the accepted edits. Most edits start after it, so they can't overlap and need no
     * search.
     */
    private int greatestEnd = -1;

    /** Accepts a link's edits and returns true, or accepts none and returns false if one overlaps an accepted edit. */
    boolean tryAdd(List<Edit> edits) {
        for (Edit edit : edits) {
            if (edit.start() <= greatestEnd && !fits(edit)) {
                return false;
            }
        }
        for (Edit edit : edits) {
            accepted.add(edit);
            greatestEnd = Math.max(greatestEnd, edit.end());
        }
        return true;
    }

    private boolean fits(Edit edit) {
        Edit before = accepted.lower(edit);
        Edit after = accepted.higher(edit);
        return (before == null || before.end() <= edit.start()) && (after == null || edit.end() <= after.start());
    }
}
