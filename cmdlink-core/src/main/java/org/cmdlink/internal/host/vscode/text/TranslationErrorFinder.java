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

/**
 * Finds links that a translator broke, so that VS Code shows them as text. Examples are a translated scheme, as in
 * {@code [Abrir](comando:app.open)}, full-width brackets and a lost {@code [}. A fix is offered if the base message has
 * a link to the same command.
 */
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
                .filter(url -> url.startsWith(VsCodeSyntax.SCHEME))
                .map(url -> url.substring(VsCodeSyntax.SCHEME.length()).split("\\?", 2)[0])
                .toList();
        knownIds = Set.copyOf(baseIds);
    }

    /**
     * Returns the given links together with the broken links in the text. A broken link replaces a link found at the
     * same position, but keeps its {@link RawLink}, which identifies the problem in a baseline.
     */
    List<LinkOccurrence> mergeWith(List<LinkOccurrence> found) {
        NavigableMap<Integer, LinkOccurrence> byStart = new TreeMap<>();
        found.forEach(link -> byStart.putIfAbsent(link.span().start(), link));
        Set<LinkOccurrence> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
        List<LinkOccurrence> brokenLinks = new ArrayList<>();
        Matcher tail = TAIL.matcher(text.text());
        for (int index = 0; tail.find(); ) {
            int close = text.sourceStart(tail.start());
            Optional<LinkOccurrence> existing = Optional.ofNullable(byStart.floorEntry(close))
                    .map(Map.Entry::getValue)
                    .filter(link -> close < link.span().end());
            if (isMeantAsCommand(tail)) {
                diagnose(tail, index++, existing).ifPresent(broken -> {
                    existing.ifPresent(replaced::add);
                    brokenLinks.add(broken);
                });
            }
        }
        return Stream.concat(found.stream().filter(link -> !replaced.contains(link)), brokenLinks.stream())
                .toList();
    }

    /** Returns whether a match was meant as a command link, even if its scheme is translated. */
    private boolean isMeantAsCommand(Matcher tail) {
        String scheme = tail.group("scheme");
        String id = tail.group("id");
        return scheme.equalsIgnoreCase("command")
                || (!base.linkFilter().recognizes(scheme + ":" + id)
                        && (knownIds.contains(id)
                                || knownIds.contains(joinedId(tail))
                                || base.linkFilter().declaresCommand(id)
                                || (!baseIds.isEmpty()
                                        && id.contains(".")
                                        && scheme.matches("(?i)[ck]om.*|\\P{ASCII}++"))));
    }

    /**
     * Returns a broken link that describes all translation errors in a match, or empty if there are none.
     *
     * @param index the number of command links before this one, used to find its counterpart in the base message
     * @param existing the link that was already found at this position, if any
     */
    private Optional<LinkOccurrence> diagnose(Matcher tail, int index, Optional<LinkOccurrence> existing) {
        int label = labelStart(tail.start());
        boolean closed = tail.group("end") != null;
        boolean split = closed
                && !tail.group("split").isEmpty()
                && (knownIds.contains(joinedId(tail)) || !knownIds.contains(tail.group("id")))
                && index < baseIds.size();
        List<Mistake> errors = new ArrayList<>();
        if (!tail.group("scheme").equalsIgnoreCase("command")) {
            errors.add(Mistake.malformed(
                            "the scheme is translated as " + Phrases.quote(tail.group("scheme")),
                            "keep 'command:' as it is")
                    .at(part(tail, "scheme")));
        }
        if (existing.isEmpty() && label < 0 && isCloseDoubled(tail)) {
            errors.add(Mistake.malformed("the ']' after the label is doubled", "remove one")
                    .at(part(tail, "close")));
        } else if (label < 0 && existing.isEmpty()) {
            errors.add(Mistake.malformed("the '[' before the label is missing", "put it back where the label starts")
                    .at(part(tail, "close")));
        }
        Stream.concat(
                        Stream.of(text.slice(Math.max(0, label), label + 1)),
                        Stream.of("close", "open", "colon", "mark", "end")
                                .filter(name -> tail.group(name) != null)
                                .map(name -> part(tail, name).strip()))
                .filter(sign -> sign.text().length() == 1 && FULL_WIDTH.contains(sign.text()))
                .findFirst()
                .ifPresent(sign -> errors.add(Mistake.malformed(
                                Phrases.quote(sign.text()) + " is full-width",
                                "write the link's brackets, colon and question mark in ASCII")
                        .at(sign)));
        if (hasInvalidTitleQuotes(tail)) {
            errors.add(Mistake.malformed(
                            "the title is enclosed in " + tail.group("quote").replaceAll("\\h", "") + " "
                                    + tail.group("unquote").replaceAll("\\h", ""),
                            "put it between straight double quotes")
                    .at(text.slice(tail.start("quote"), tail.end("unquote")).strip()));
        }
        if (split) {
            errors.add(Mistake.of(Rule.MALFORMED_LINK, "the id has a space in it")
                    .withSuggestion(
                            Optional.of(knownIds.contains(joinedId(tail)) ? joinedId(tail) : baseIds.get(index)))
                    .at(text.slice(tail.start("id"), tail.end("split"))));
        }
        return errors.stream()
                .findFirst()
                .map(first -> LinkOccurrence.nearMiss(
                        text.span(label < 0 ? tail.start() : label, closed ? tail.end() : tail.end("id")),
                        existing.map(LinkOccurrence::rawLink)
                                .orElseGet(() ->
                                        new RawLink.Destination(text.slice(tail.start("scheme"), tail.end("id")))),
                        new Mistake(
                                Rule.MALFORMED_LINK,
                                errors.stream()
                                        .map(Mistake::message)
                                        .collect(Collectors.joining(" and ", "", ", so this is not a link")),
                                first.suggestion(),
                                first.advice(),
                                first.part(),
                                closed && knownIds.contains(joinedId(tail)) ? repair(tail, label) : List.of())));
    }

    /** Returns the edits that fix a link, or no edits if the start of its label is unknown. */
    private List<Edit> repair(Matcher tail, int label) {
        List<Edit> edits = new ArrayList<>();
        if (label >= 0) {
            edits.add(text.span(label, label + 1).replaceWith("["));
        } else if (isCloseDoubled(tail)) {
            edits.add(text.span(tail.start() - 1, tail.start()).replaceWith(""));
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

    /**
     * Returns whether the link fills a whole line in the base message and ends its line here. VS Code shows such a link
     * as a button, so a lost {@code [} belongs at the start of the line.
     */
    private boolean isButton(Matcher tail) {
        return (tail.end() == text.text().length() || text.text().charAt(tail.end()) == '\n')
                && text.text().lastIndexOf(']', tail.start() - 1) <= text.text().lastIndexOf('\n', tail.start())
                && base.links().stream()
                        .filter(link -> link.rawLink().subject().contains(joinedId(tail)))
                        .allMatch(link -> base.text().lines().stream()
                                .anyMatch(line -> line.span().equals(link.span())));
    }

    /** Returns the index of the ASCII or full-width bracket that opens the label on the same line, or -1. */
    private int labelStart(int close) {
        int least = Math.max(0, close - MessageLinkFinder.MAX_LABEL_LENGTH);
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

    /** Returns whether a link is written {@code [label]](…)}. */
    private boolean isCloseDoubled(Matcher tail) {
        return text.text().startsWith("]", tail.start() - 1) && labelStart(tail.start() - 1) >= 0;
    }

    private static boolean hasInvalidTitleQuotes(Matcher tail) {
        return tail.group("quote") != null
                && !(tail.group("quote") + tail.group("unquote"))
                        .replaceAll("\\h", "")
                        .matches("\"\"|''");
    }

    /** Returns the id without the spaces that a translator put in it. The words are only joined in a closed link. */
    private static String joinedId(Matcher tail) {
        return tail.group("id")
                + (tail.group("end") == null ? "" : tail.group("split").replaceAll("\\h", ""));
    }

    private MappedText part(Matcher tail, String group) {
        return text.slice(tail.start(group), tail.end(group));
    }
}
