package org.cmdlink.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.cmdlink.Rule;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Edit;

/** Keeps two links from being rewritten over the same text, as when one has lost its closing bracket. */
final class Overlaps {
    private static final Comparator<Edit> ORDER =
            Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end).thenComparing(Edit::text);

    private final Findings findings;
    private final Map<Path, NavigableSet<Edit>> accepted = new HashMap<>();

    Overlaps(Findings findings) {
        this.findings = findings;
    }

    /** Gives an entry back, or with a problem in place of its edits if they touch those of an earlier one. */
    Entry admit(Entry entry) {
        if (entry.edits().isEmpty()) {
            return entry;
        }
        NavigableSet<Edit> earlier = accepted.computeIfAbsent(entry.file(), unused -> new TreeSet<>(ORDER));
        if (entry.edits().stream().allMatch(edit -> fits(edit, earlier))) {
            earlier.addAll(entry.edits());
            return entry;
        }
        Fault fault = Fault.of(Rule.UNSUPPORTED_BY_TARGET, "this link overlaps another, so only one can be rewritten")
                .advising("close the first link before the second starts");
        List<ReportedProblem> problems = new ArrayList<>(entry.problems());
        findings.at(entry.place(), fault).ifPresent(problems::add);
        return entry.withEdits(List.of()).withProblems(problems);
    }

    private static boolean fits(Edit edit, NavigableSet<Edit> others) {
        Edit before = others.lower(edit);
        Edit after = others.higher(edit);
        return (before == null || before.end() <= edit.start()) && (after == null || edit.end() <= after.start());
    }
}
