package org.cmdlink.internal.run;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Edit;

/** Keeps two links of one file from being rewritten over the same text, as when one has lost its closing bracket. */
final class EditOverlapGuard {
    static final Mistake MISTAKE = Mistake.of(
                    Rule.UNSUPPORTED_BY_TARGET, "this link overlaps another, so only one can be rewritten")
            .withAdvice("close the first link before the second starts");

    private final NavigableSet<Edit> accepted = new TreeSet<>();

    /** Of the last. Most links come after it, and need no search. */
    private int end = -1;

    /** Takes a link's edits, unless they touch those of an earlier one. */
    boolean tryAdd(List<Edit> edits) {
        for (Edit edit : edits) {
            if (edit.start() <= end && !fits(edit)) {
                return false;
            }
        }
        for (Edit edit : edits) {
            accepted.add(edit);
            end = Math.max(end, edit.end());
        }
        return true;
    }

    private boolean fits(Edit edit) {
        Edit before = accepted.lower(edit);
        Edit after = accepted.higher(edit);
        return (before == null || before.end() <= edit.start()) && (after == null || edit.end() <= after.start());
    }
}
