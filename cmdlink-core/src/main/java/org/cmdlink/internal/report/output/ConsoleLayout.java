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

/**
 * Groups and orders problems for the console. Warnings come first and are condensed, and errors come last, so that the
 * errors are easy to find.
 */
public final class ConsoleLayout {
    /** The rules that give the same message for every link to one id. Such problems share one entry. */
    private static final Set<Rule> GROUPED_RULES = Set.of(Rule.UNKNOWN_ID, Rule.UNKNOWN_COMMAND, Rule.UNVERIFIED);

    private final boolean showAll;
    private final Set<String> adviceShown = new HashSet<>();
    private boolean anyCondensed;

    /** A block of text that is printed as one console message. */
    record Item(Console.Level level, String text) {}

    private ConsoleLayout(boolean showAll) {
        this.showAll = showAll;
    }

    /** Prints a report's problems. If warnings fail the run, they are shown in full, like errors. */
    public static void print(Report report, Console console) {
        Optional<String> showAllFlag = console.flagToShowAll();
        if (report.failOn() == Severity.WARNING) {
            showAllFlag = Optional.empty();
        }
        new ConsoleLayout(showAllFlag.isEmpty())
                .layOut(report.problems(), showAllFlag.orElse(""))
                .forEach(item -> console.print(item.level, item.text));
    }

    /** Lays out the problems without condensing any warning. */
    static List<Item> layOutInFull(List<ReportedProblem> problems) {
        return new ConsoleLayout(true).layOut(problems, "");
    }

    private List<Item> layOut(List<ReportedProblem> problems, String showAllFlag) {
        // The errors are formatted first, so that advice that is shown only once appears with an error.
        List<String> errors = groupProblems(problems, Severity.ERROR).stream()
                .map(this::formatEntry)
                .toList();
        Map<Boolean, List<List<ReportedProblem>>> warnings = groupProblems(problems, Severity.WARNING).stream()
                .collect(Collectors.partitioningBy(
                        group -> !showAll && group.get(0).rule() == Rule.UNVERIFIED));
        List<Item> items = new ArrayList<>();
        formatCondensed(requireNonNull(warnings.get(true)))
                .forEach(text -> items.add(new Item(Console.Level.WARNING, text)));
        mergeDriftByCause(requireNonNull(warnings.get(false)))
                .forEach(group -> items.add(new Item(Console.Level.WARNING, formatEntry(group))));
        if (anyCondensed) {
            items.add(new Item(Console.Level.INFO, "Add " + showAllFlag + " to see each warning in full."));
        }
        errors.forEach(text -> items.add(new Item(Console.Level.ERROR, text)));
        return items;
    }

    private Collection<List<ReportedProblem>> groupProblems(List<ReportedProblem> problems, Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .collect(Collectors.groupingBy(this::groupKey, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Merges the entries of drift that has one cause, as when a link was added to many messages after they were translated. */
    private Collection<List<ReportedProblem>> mergeDriftByCause(List<List<ReportedProblem>> groups) {
        Map<Object, List<ReportedProblem>> merged = new LinkedHashMap<>();
        for (List<ReportedProblem> group : groups) {
            Object key = condensableDrift(group.get(0))
                    .<Object>map(text -> List.of(text.base(), text.cause()))
                    .orElseGet(Object::new);
            merged.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(group);
        }
        return merged.values();
    }

    /** Returns a key that is equal for problems that share an entry. */
    private Object groupKey(ReportedProblem problem) {
        return condensableDrift(problem)
                .<Object>map(text -> List.of(text.base(), text.key()))
                .orElseGet(() -> GROUPED_RULES.contains(problem.rule()) ? problem.description() : new Object());
    }

    /**
     * Returns the translation of a drift warning that may be condensed with those of other languages, or else empty.
     */
    private Optional<ReportedProblem.Translation> condensableDrift(ReportedProblem problem) {
        if (showAll || problem.rule() != Rule.TRANSLATION_DRIFT || problem.severity() != Severity.WARNING) {
            return Optional.empty();
        }
        return Optional.ofNullable(problem.translation());
    }

    private String formatEntry(List<ReportedProblem> group) {
        ReportedProblem first = group.get(0);
        List<String> notes = new ArrayList<>(Stream.concat(first.suggestionHint().stream(), takeAdvice(first).stream())
                .toList());
        Optional<ReportedProblem.Translation> drift = condensableDrift(first);
        if (drift.isEmpty() || group.size() == 1) {
            return TextFormat.formatEntry(group, notes);
        }
        anyCondensed = true;
        long otherKeys = group.stream()
                        .flatMap(problem -> condensableDrift(problem).stream())
                        .map(ReportedProblem.Translation::key)
                        .distinct()
                        .count()
                - 1;
        notes.add("the links of " + Phrases.quote(drift.get().key())
                + (otherKeys == 0 ? "" : " and of " + Phrases.count(otherKeys, "more message")) + " differ in: "
                + group.stream()
                        .flatMap(problem -> condensableDrift(problem).stream())
                        .map(ReportedProblem.Translation::language)
                        .distinct()
                        .collect(Collectors.joining(", ")));
        return TextFormat.formatEntry(List.of(first), notes);
    }

    /**
     * Formats each group of {@code unverified} warnings as one line. Lines with the same advice form one block, with
     * the advice below it.
     */
    private List<String> formatCondensed(List<List<ReportedProblem>> groups) {
        anyCondensed |= !groups.isEmpty();
        return groups.stream()
                .collect(Collectors.groupingBy(group -> group.get(0).advice(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(sameAdvice -> Stream.concat(
                                sameAdvice.stream().map(ConsoleLayout::formatLine),
                                takeAdvice(sameAdvice.get(0).get(0)).map(TextFormat::formatNote).stream())
                        .collect(Collectors.joining("\n")))
                .toList();
    }

    private static String formatLine(List<ReportedProblem> group) {
        ReportedProblem first = group.get(0);
        return TextFormat.headline(first)
                + (group.size() == 1 ? "" : " (and " + Phrases.count(group.size() - 1, "more place") + ")")
                + first.suggestionHint()
                        .map(text -> " " + TextFormat.printable(text))
                        .orElse("");
    }

    /**
     * Returns the problem's advice and marks it as shown. In condensed output, returns empty if it was shown before.
     */
    private Optional<String> takeAdvice(ReportedProblem problem) {
        return problem.advice().filter(advice -> showAll || adviceShown.add(advice));
    }
}
