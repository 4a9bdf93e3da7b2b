package org.cmdlink.internal.host.vscode.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Words;

/** Finds the links that a translator has turned into text, and mends those that the base text makes certain. */
final class Slips {
    private static final String ID = "[\\p{L}\\p{N}_.-]";
    private static final Pattern TAIL = Pattern.compile(
            "(?<close>[]］】])(?<open>\\h*+[(（])\\h*+(?<scheme>[^\\s:：()（）\\[\\]]{1,30}+)(?<colon>\\h*+[:：]\\h*+)"
                    + "(?<id>(?:toSide:)?" + ID + "{1,200}+)(?<split>(?:\\h++" + ID
                    + "{1,200}+){0,9}+)(?:(?<mark>\\h*+[?？])[^\\s)）]{0," + Limits.LINK_CHARS + "}+)?"
                    + "(?:(?<quote>\\h*+[\"'«»„“”‘「]\\h*+)(?<title>[^\"\\n]{0,500}?)(?<unquote>\\h*+[\"'«»“”’」])(?=\\h*+[)）]))?(?<end>\\h*+[)）])?");
    private static final String FULL_WIDTH = "［］【】（）：？";

    private final Wording base;
    private final Excerpt text;
    private final List<String> baseIds;
    private final Set<String> knownIds;

    Slips(Wording base, Excerpt text) {
        this.base = base;
        this.text = text;
        baseIds = base.links().stream()
                .map(link -> link.written().subject())
                .filter(address -> address.startsWith(VsCodeSyntax.SCHEME))
                .map(address -> address.substring(VsCodeSyntax.SCHEME.length()).split("\\?", 2)[0])
                .toList();
        knownIds = Set.copyOf(baseIds);
    }

    /** A slip takes the place of whatever else was made of its link, but keeps what stands for that in a baseline. */
    List<Occurrence> addedTo(List<Occurrence> found) {
        NavigableMap<Integer, Occurrence> byStart = new TreeMap<>();
        found.forEach(link -> byStart.putIfAbsent(link.span().start(), link));
        Set<Occurrence> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Occurrence> slips = new ArrayList<>();
        Matcher tail = TAIL.matcher(text.text());
        for (int index = 0; tail.find(); ) {
            int close = text.start(tail.start());
            Optional<Occurrence> read = Optional.ofNullable(byStart.floorEntry(close))
                    .map(Map.Entry::getValue)
                    .filter(link -> close < link.span().end());
            if (isMeantAsCommand(tail)) {
                slip(tail, index++, read).ifPresent(slip -> {
                    read.ifPresent(replaced::add);
                    slips.add(slip);
                });
            }
        }
        return Stream.concat(found.stream().filter(link -> !replaced.contains(link)), slips.stream())
                .toList();
    }

    private boolean isMeantAsCommand(Matcher tail) {
        String scheme = tail.group("scheme");
        String id = tail.group("id");
        return scheme.equalsIgnoreCase("command")
                || (!base.interest().claims(scheme + ":" + id)
                        && (knownIds.contains(id)
                                || knownIds.contains(joinedId(tail))
                                || base.interest().declares(id)
                                || (!baseIds.isEmpty()
                                        && id.contains(".")
                                        && scheme.matches("(?i)[ck]om.*|\\P{ASCII}++"))));
    }

    private Optional<Occurrence> slip(Matcher tail, int index, Optional<Occurrence> read) {
        int label = labelStart(tail.start());
        boolean closed = tail.group("end") != null;
        boolean split = closed
                && !tail.group("split").isEmpty()
                && (knownIds.contains(joinedId(tail)) || !knownIds.contains(tail.group("id")))
                && index < baseIds.size();
        List<Mistake> slips = new ArrayList<>();
        if (!tail.group("scheme").equalsIgnoreCase("command")) {
            slips.add(Mistake.malformed(
                            "the scheme is translated as " + Words.quote(tail.group("scheme")),
                            "keep 'command:' as it is")
                    .at(part(tail, "scheme")));
        }
        if (label < 0 && read.isEmpty()) {
            slips.add(Mistake.malformed("the '[' before the label is lost", "put it back where the label starts")
                    .at(part(tail, "close")));
        }
        Stream.concat(
                        Stream.of(text.part(Math.max(0, label), label + 1)),
                        Stream.of("close", "open", "colon", "mark", "end")
                                .filter(name -> tail.group(name) != null)
                                .map(name -> part(tail, name).strip()))
                .filter(sign -> sign.text().length() == 1 && FULL_WIDTH.contains(sign.text()))
                .findFirst()
                .ifPresent(sign -> slips.add(Mistake.malformed(
                                Words.quote(sign.text()) + " is full-width",
                                "write the link's brackets, colon and question mark in ASCII")
                        .at(sign)));
        if (hasOtherQuotes(tail)) {
            slips.add(Mistake.malformed(
                            "the title stands in " + tail.group("quote").replaceAll("\\h", "") + " "
                                    + tail.group("unquote").replaceAll("\\h", ""),
                            "put it between straight double quotes")
                    .at(text.part(tail.start("quote"), tail.end("unquote")).strip()));
        }
        if (split) {
            slips.add(Mistake.of(Rule.MALFORMED_LINK, "the id has a space in it")
                    .suggesting(Optional.of(knownIds.contains(joinedId(tail)) ? joinedId(tail) : baseIds.get(index)))
                    .at(text.part(tail.start("id"), tail.end("split"))));
        }
        return slips.stream()
                .findFirst()
                .map(first -> Occurrence.nearMiss(
                        text.span(label < 0 ? tail.start() : label, closed ? tail.end() : tail.end("id")),
                        read.map(Occurrence::written)
                                .orElseGet(
                                        () -> new Written.Destination(text.part(tail.start("scheme"), tail.end("id")))),
                        new Mistake(
                                Rule.MALFORMED_LINK,
                                slips.stream()
                                        .map(Mistake::message)
                                        .collect(Collectors.joining(" and ", "", ", so this is no link")),
                                first.suggestion(),
                                first.advice(),
                                first.part(),
                                closed && knownIds.contains(joinedId(tail)) ? repair(tail, label) : List.of())));
    }

    private List<Edit> repair(Matcher tail, int label) {
        List<Edit> edits = new ArrayList<>();
        if (label >= 0) {
            edits.add(text.span(label, label + 1).replaceWith("["));
        } else if (isButton(tail)) {
            edits.add(Edit.insert(text.start(text.text().lastIndexOf('\n', tail.start()) + 1), "["));
        } else {
            return List.of();
        }
        edits.add(text.span(tail.start(), tail.end("split")).replaceWith("](" + VsCodeSyntax.SCHEME + joinedId(tail)));
        if (tail.group("mark") != null) {
            edits.add(part(tail, "mark").span().replaceWith("?"));
        }
        if (tail.group("quote") != null) {
            edits.add(part(tail, "quote").span().replaceWith(" " + base.quote()));
            edits.add(part(tail, "unquote").span().replaceWith(base.quote()));
        }
        edits.add(part(tail, "end").span().replaceWith(")"));
        return edits;
    }

    /** Where a link is a whole line of the base text, its label is all that comes before it in its own line. */
    private boolean isButton(Matcher tail) {
        return (tail.end() == text.text().length() || text.text().charAt(tail.end()) == '\n')
                && text.text().lastIndexOf(']', tail.start() - 1) <= text.text().lastIndexOf('\n', tail.start())
                && base.links().stream()
                        .filter(link -> link.written().subject().contains(joinedId(tail)))
                        .allMatch(link -> base.text().lines().stream()
                                .anyMatch(line -> line.span().equals(link.span())));
    }

    private int labelStart(int close) {
        int least = Math.max(0, close - FreeText.LONGEST_LABEL);
        int from = least + text.text().substring(least, close).lastIndexOf('\n') + 1;
        int found = FreeText.labelStart(
                text.text()
                        .substring(from, close)
                        .replace('［', '[')
                        .replace('【', '[')
                        .replace('］', ']')
                        .replace('】', ']'),
                close - from);
        return found < 0 ? -1 : from + found;
    }

    private static boolean hasOtherQuotes(Matcher tail) {
        return tail.group("quote") != null
                && !(tail.group("quote") + tail.group("unquote"))
                        .replaceAll("\\h", "")
                        .matches("\"\"|''");
    }

    private static String joinedId(Matcher tail) {
        return tail.group("id")
                + (tail.group("end") == null ? "" : tail.group("split").replaceAll("\\h", ""));
    }

    private Excerpt part(Matcher tail, String group) {
        return text.part(tail.start(group), tail.end(group));
    }
}
