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
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;

/** Finds the links that a translator has turned into text, and mends those that the base text makes certain. */
final class TranslationErrorFinder {

    // The parts of a link after its label. Each accepts the spaces and full-width characters that translators put in.

    /** Matches {@code ](} or {@code ］ （}. */
    private static final String BRACKETS = "(?<close>[]］】])(?<open>\\h*+[(（])\\h*+";

    /** Matches {@code command:} or {@code comando : }. */
    private static final String SCHEME = "(?<scheme>[^\\s:：()（）\\[\\]]{1,30}+)(?<colon>\\h*+[:：]\\h*+)";

    private static final String ID_WORD = "[\\p{L}\\p{N}_.-]{1,200}+";

    /** Matches {@code app.open}. In {@code app. open}, the group {@code split} holds the words after the first. */
    private static final String ID = "(?<id>(?:toSide:)?" + ID_WORD + ")(?<split>(?:\\h++" + ID_WORD + "){0,9}+)";

    /** Matches {@code ?%5B1%5D}, if the link has arguments. */
    private static final String ARGUMENTS = "(?:(?<mark>\\h*+[?？])[^\\s)）]{0," + Limits.LINK_CHARS + "}+)?";

    /** Matches {@code "Open"} or {@code « Ouvrir »} before the closing parenthesis, if the link has a title. */
    private static final String TITLE =
            "(?:(?<quote>\\h*+[\"'«»„“”‘「]\\h*+)(?<title>[^\"\\n]{0,500}?)(?<unquote>\\h*+[\"'«»“”’」])(?=\\h*+[)）]))?";

    /** Matches the closing parenthesis, if the link has one. */
    private static final String END = "(?<end>\\h*+[)）])?";

    /** Matches a link from the end of its label on, such as {@code ](command:app.open?%5B1%5D "Open")}. */
    private static final Pattern TAIL = Pattern.compile(BRACKETS + SCHEME + ID + ARGUMENTS + TITLE + END);

    private static final String FULL_WIDTH = "［］【】（）：？";

    private final LocalizedMessage base;
    private final MappedText text;
    private final List<String> baseIds;
    private final Set<String> knownIds;

    TranslationErrorFinder(LocalizedMessage base, MappedText text) {
        this.base = base;
        this.text = text;
        baseIds = base.links().stream()
                .map(link -> link.rawLink().subject())
                .filter(address -> address.startsWith(VsCodeSyntax.SCHEME))
                .map(address -> address.substring(VsCodeSyntax.SCHEME.length()).split("\\?", 2)[0])
                .toList();
        knownIds = Set.copyOf(baseIds);
    }

    /** A slip takes the place of whatever else was made of its link, but keeps what stands for that in a baseline. */
    List<LinkOccurrence> addedTo(List<LinkOccurrence> found) {
        NavigableMap<Integer, LinkOccurrence> byStart = new TreeMap<>();
        found.forEach(link -> byStart.putIfAbsent(link.span().start(), link));
        Set<LinkOccurrence> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
        List<LinkOccurrence> slips = new ArrayList<>();
        Matcher tail = TAIL.matcher(text.text());
        for (int index = 0; tail.find(); ) {
            int close = text.sourceStart(tail.start());
            Optional<LinkOccurrence> read = Optional.ofNullable(byStart.floorEntry(close))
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
                || (!base.linkFilter().claims(scheme + ":" + id)
                        && (knownIds.contains(id)
                                || knownIds.contains(joinedId(tail))
                                || base.linkFilter().declares(id)
                                || (!baseIds.isEmpty()
                                        && id.contains(".")
                                        && scheme.matches("(?i)[ck]om.*|\\P{ASCII}++"))));
    }

    private Optional<LinkOccurrence> slip(Matcher tail, int index, Optional<LinkOccurrence> read) {
        int label = labelStart(tail.start());
        boolean closed = tail.group("end") != null;
        boolean split = closed
                && !tail.group("split").isEmpty()
                && (knownIds.contains(joinedId(tail)) || !knownIds.contains(tail.group("id")))
                && index < baseIds.size();
        List<Mistake> slips = new ArrayList<>();
        if (!tail.group("scheme").equalsIgnoreCase("command")) {
            slips.add(Mistake.malformed(
                            "the scheme is translated as " + Phrases.quote(tail.group("scheme")),
                            "keep 'command:' as it is")
                    .at(part(tail, "scheme")));
        }
        if (label < 0 && read.isEmpty()) {
            slips.add(Mistake.malformed("the '[' before the label is lost", "put it back where the label starts")
                    .at(part(tail, "close")));
        }
        Stream.concat(
                        Stream.of(text.slice(Math.max(0, label), label + 1)),
                        Stream.of("close", "open", "colon", "mark", "end")
                                .filter(name -> tail.group(name) != null)
                                .map(name -> part(tail, name).strip()))
                .filter(sign -> sign.text().length() == 1 && FULL_WIDTH.contains(sign.text()))
                .findFirst()
                .ifPresent(sign -> slips.add(Mistake.malformed(
                                Phrases.quote(sign.text()) + " is full-width",
                                "write the link's brackets, colon and question mark in ASCII")
                        .at(sign)));
        if (hasOtherQuotes(tail)) {
            slips.add(Mistake.malformed(
                            "the title stands in " + tail.group("quote").replaceAll("\\h", "") + " "
                                    + tail.group("unquote").replaceAll("\\h", ""),
                            "put it between straight double quotes")
                    .at(text.slice(tail.start("quote"), tail.end("unquote")).strip()));
        }
        if (split) {
            slips.add(Mistake.of(Rule.MALFORMED_LINK, "the id has a space in it")
                    .withSuggestion(
                            Optional.of(knownIds.contains(joinedId(tail)) ? joinedId(tail) : baseIds.get(index)))
                    .at(text.slice(tail.start("id"), tail.end("split"))));
        }
        return slips.stream()
                .findFirst()
                .map(first -> LinkOccurrence.nearMiss(
                        text.span(label < 0 ? tail.start() : label, closed ? tail.end() : tail.end("id")),
                        read.map(LinkOccurrence::rawLink)
                                .orElseGet(() ->
                                        new RawLink.Destination(text.slice(tail.start("scheme"), tail.end("id")))),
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
            edits.add(Edit.insert(text.sourceStart(text.text().lastIndexOf('\n', tail.start()) + 1), "["));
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
                        .filter(link -> link.rawLink().subject().contains(joinedId(tail)))
                        .allMatch(link -> base.text().lines().stream()
                                .anyMatch(line -> line.span().equals(link.span())));
    }

    private int labelStart(int close) {
        int least = Math.max(0, close - MessageLinkFinder.LONGEST_LABEL);
        int from = least + text.text().substring(least, close).lastIndexOf('\n') + 1;
        int found = MessageLinkFinder.labelStart(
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

    private MappedText part(Matcher tail, String group) {
        return text.slice(tail.start(group), tail.end(group));
    }
}
