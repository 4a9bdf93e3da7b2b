package org.cmdlink.internal.report.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Console;
import org.cmdlink.Rule;
import org.cmdlink.Severity;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.Phrases;

/** Lays problems out for a console, so that errors don't drown: the warnings first and in short, the errors last. */
public final class ConsoleLayout {
    /** These say the same of every link to one id, so their places share an entry. */
    private static final Set<Rule> SHARED = Set.of(Rule.UNKNOWN_ID, Rule.UNKNOWN_COMMAND, Rule.UNVERIFIED);

    private final boolean whole;
    private final Set<String> adviceGiven = new HashSet<>();
    private boolean folded;

    /** What is printed in one piece. */
    record Item(Console.Level level, String text) {}

    private ConsoleLayout(boolean whole) {
        this.whole = whole;
    }

    /** A warning that fails the run is shown as fully as an error. */
    public static void print(Report report, Console console) {
        Optional<String> flag = console.flagToShowAll().filter(unused -> report.failOn() != Severity.WARNING);
        new ConsoleLayout(flag.isEmpty())
                .items(report.problems(), flag.orElse(""))
                .forEach(item -> console.print(item.level, item.text));
    }

    static List<Item> whole(List<ReportedProblem> problems) {
        return new ConsoleLayout(true).items(problems, "");
    }

    private List<Item> items(List<ReportedProblem> problems, String flag) {
        // The errors are laid out first, so that advice which is given only once stands with one of them.
        List<String> errors =
                groups(problems, Severity.ERROR).stream().map(this::entry).toList();
        Map<Boolean, List<List<ReportedProblem>>> warnings = groups(problems, Severity.WARNING).stream()
                .collect(Collectors.partitioningBy(
                        group -> !whole && group.get(0).rule() == Rule.UNVERIFIED));
        List<Item> items = new ArrayList<>();
        lines(requireNonNull(warnings.get(true))).forEach(text -> items.add(new Item(Console.Level.WARNING, text)));
        requireNonNull(warnings.get(false)).forEach(group -> items.add(new Item(Console.Level.WARNING, entry(group))));
        if (folded) {
            items.add(new Item(Console.Level.INFO, "Add " + flag + " to see each warning in full."));
        }
        errors.forEach(text -> items.add(new Item(Console.Level.ERROR, text)));
        return items;
    }

    private Collection<List<ReportedProblem>> groups(List<ReportedProblem> problems, Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .collect(Collectors.groupingBy(this::groupOf, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Object groupOf(ReportedProblem problem) {
        return driftOf(problem)
                .<Object>map(text -> List.of(text.base(), text.key()))
                .orElseGet(() -> SHARED.contains(problem.rule()) ? problem.wording() : new Object());
    }

    private Optional<ReportedProblem.Translated> driftOf(ReportedProblem problem) {
        return Optional.ofNullable(problem.translated())
                .filter(text ->
                        !whole && problem.rule() == Rule.TRANSLATION_DRIFT && problem.severity() == Severity.WARNING);
    }

    private String entry(List<ReportedProblem> group) {
        ReportedProblem first = group.get(0);
        List<String> notes = new ArrayList<>(Stream.concat(first.proposal().stream(), newAdvice(first).stream())
                .toList());
        Optional<ReportedProblem.Translated> text = driftOf(first).filter(unused -> group.size() > 1);
        if (text.isEmpty()) {
            return TextFormat.entry(group, notes);
        }
        folded = true;
        notes.add("the links of " + Phrases.quote(text.get().key()) + " differ in: "
                + group.stream()
                        .flatMap(problem -> driftOf(problem).stream())
                        .map(ReportedProblem.Translated::language)
                        .distinct()
                        .collect(Collectors.joining(", ")));
        return TextFormat.entry(List.of(first), notes);
    }

    /** A line for each name. Those with the same advice stand together above it. */
    private List<String> lines(List<List<ReportedProblem>> names) {
        folded |= !names.isEmpty();
        return names.stream()
                .collect(Collectors.groupingBy(group -> group.get(0).advice(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> Stream.concat(
                                alike.stream().map(ConsoleLayout::line),
                                newAdvice(alike.get(0).get(0)).map(TextFormat::note).stream())
                        .collect(Collectors.joining("\n")))
                .toList();
    }

    private static String line(List<ReportedProblem> group) {
        ReportedProblem first = group.get(0);
        return TextFormat.headline(first)
                + (group.size() == 1 ? "" : " (and " + Phrases.count(group.size() - 1, "more place") + ")")
                + first.proposal().map(text -> " " + TextFormat.printable(text)).orElse("");
    }

    private Optional<String> newAdvice(ReportedProblem problem) {
        return problem.advice().filter(advice -> whole || adviceGiven.add(advice));
    }
}
