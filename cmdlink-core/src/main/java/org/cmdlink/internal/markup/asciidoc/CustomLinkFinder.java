package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.RawLink.Argument;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Finds the links in AsciiDoc inline text that use cmdlink's own syntax: macros such as {@code cmd:app.open[Open]}, and
 * bracket links such as {@code [=app.open]_}. They are read as written, and replaced before Asciidoctor sees them. So
 * no substitution changes them, and formatting marks inside them don't affect the text around them.
 */
final class CustomLinkFinder {
    private static final String MACRO = "cmd:";
    private static final Pattern LINE_BREAK = Pattern.compile("\\n[ \\t]*+");
    private static final Pattern FIRST_COMMA = Pattern.compile("^\\s*+,");

    private final InlineText text;
    private final String raw;
    private final char[] masked;
    private final List<FoundLink> found = new ArrayList<>();
    private final ForwardSearch nameEnds;
    private final ForwardSearch wordEnds;
    private final ForwardSearch closingBrackets;

    private record FoundLink(int start, LinkOccurrence occurrence) {}

    CustomLinkFinder(InlineText text, LinkFilter linkFilter) {
        this.text = text;
        String rawText = text.raw();
        raw = rawText;
        masked = rawText.toCharArray();
        nameEnds = ForwardSearch.until(rawText, c -> c <= ' ' || "[]<>`\"".indexOf(c) >= 0);
        wordEnds = ForwardSearch.until(rawText, c -> c <= ' ' || c == '[');
        closingBrackets = ForwardSearch.of(rawText, "]", at -> rawText.charAt(at - 1) != '\\');
        find(new BracketLexer(text.mappedText(), linkFilter));
    }

    /** Returns the text with each link overwritten by plain characters of the same length. */
    String masked() {
        return new String(masked);
    }

    /**
     * Adds the links to the scan result, given the passthroughs and formatting of the masked text. It skips links
     * inside a passthrough or a word, and near misses in code.
     */
    void addTo(ScanResult scan, Passthroughs passthroughs, FormattingMarks formatting) {
        for (FoundLink link : found) {
            boolean nearMiss = link.occurrence.isNearMiss();
            boolean inWord = raw.startsWith("_", link.start - 1) && !formatting.isMark(link.start - 1);
            if (passthroughs.containing(link.start) == null
                    && !inWord
                    && !(nearMiss && (!text.prose() || formatting.isCode(link.start)))) {
                scan.add(link.occurrence);
            }
        }
    }

    private void find(BracketLexer brackets) {
        Passthroughs passthroughs = Passthroughs.find(raw, text);
        BitSet inLinks = new BitSet();
        LinkStartFinder candidate = new LinkStartFinder(raw);
        for (int from = 0; candidate.find(from); ) {
            int start = candidate.start();
            Passthroughs.Passthrough passthrough = passthroughs.containing(start);
            int end = -1;
            // A passthrough that starts inside a custom link does not count, because that link gets replaced.
            if (passthrough == null || inLinks.get(passthrough.start())) {
                end = raw.charAt(start) == '['
                        ? readBracketLink(brackets.match(start))
                        : readMacro(start, raw.substring(start, candidate.end()));
            }
            boolean isUrl = raw.startsWith("link:", start)
                    || raw.startsWith("xref:", start)
                    || raw.startsWith("//", candidate.end());
            if (end >= 0) {
                from = end;
                inLinks.set(start, end);
                Arrays.fill(masked, start, end - 1, 'x');
                masked[end - 1] = ')';
            } else {
                from = isUrl ? wordEnds.next(start) : candidate.end();
            }
        }
    }

    /** Records a bracket link or a near miss. Returns the link's end, or -1 for a near miss or no match. */
    private int readBracketLink(BracketLexer.@Nullable Match match) {
        if (match == null) {
            return -1;
        }

        if (match.error() != null) {
            found.add(new FoundLink(match.start(), match.toOccurrence(LinkReplacer.KEEP)));
            return -1;
        }
        String unknownAttribute = text.expand(match.name()).unknownAttribute();
        List<Argument> words = new ArrayList<>();
        for (Argument word : match.rawLink().arguments()) {
            unknownAttribute =
                    unknownAttribute == null ? text.expand(word.value().text()).unknownAttribute() : unknownAttribute;
            words.add(new Argument(word.name(), text.expandMapped(word.value())));
        }
        RawLink rawLink = new RawLink.Bracket(text.expandMapped(match.rawLink().name()), words);
        LinkReplacer replacer = new AsciiDocLinkWriter(text, match.span(), "", Map.of());
        found.add(new FoundLink(
                match.start(),
                LinkOccurrence.of(match.span(), rawLink, replacer)
                        .withMistake(ParsedDestination.unresolvedAttribute(unknownAttribute))));
        return match.end();
    }

    /** Records the {@code cmd:} macro at an index. Returns its end, or -1 if no macro starts there. */
    private int readMacro(int start, String prefix) {
        char before = start == 0 ? ' ' : raw.charAt(start - 1);
        int open = nameEnds.next(start);
        if (Character.isLetterOrDigit(before)
                || before == '-'
                || before == '\\'
                || !raw.startsWith("[", open)
                || !text.expand(prefix).text().startsWith(MACRO)) {
            return -1;
        }
        AttributeScope.Expansion head = text.expand(raw.substring(start, open));
        if (closingBrackets.next(open + 1) < 0
                || head.text().length() == MACRO.length()
                || head.text().contains("[")) {
            return -1;
        }
        String labelStart = maskLabel(open + 1);
        int close = closingBrackets.next(open + 1 + labelStart.length());
        if (close < 0) {
            return -1;
        }
        String content = raw.substring(open + 1, close);
        AttributeList.Entry label = AttributeList.parse(labelStart + content.substring(labelStart.length()), content)
                .first();
        MappedText afterLabel = text.mappedText().slice(open + 1 + (label == null ? 0 : label.end()), close);
        MappedText rawArguments = EscapeContext.MACRO
                .unescapeInnermost(afterLabel)
                .replace(LINE_BREAK, unused -> " ")
                .replace(FIRST_COMMA, comma -> label == null ? comma.group() : "");
        String unknownAttribute = head.unknownAttribute() == null
                ? text.expand(rawArguments.text()).unknownAttribute()
                : head.unknownAttribute();
        MappedText arguments = text.expandMapped(rawArguments);
        List<Argument> words = AttributeList.parse(arguments.text()).entries().stream()
                .map(entry -> entry.toWord(arguments))
                .toList();
        SourceSpan span = text.mappedText().span(start, close + 1);
        LinkOccurrence occurrence = LinkOccurrence.of(
                        span,
                        new RawLink.Macro(
                                text.expandMapped(text.mappedText().slice(start, open))
                                        .sliceFrom(MACRO.length()),
                                words),
                        new AsciiDocLinkWriter(text, span, label == null ? "" : label.value(), Map.of()))
                .withMistake(ParsedDestination.unresolvedAttribute(unknownAttribute));
        found.add(new FoundLink(start, occurrence));
        return close + 1;
    }

    /** Returns the label that starts at an index, with its markup masked. The values after it are read as written. */
    private String maskLabel(int from) {
        LabelMarkup markup = new LabelMarkup(text);
        String unquoted = markup.maskUntil(raw, from, ",]");
        return unquoted.matches("(?s)[\"'].*")
                ? unquoted.charAt(0) + markup.maskUntil(raw, from + 1, unquoted.charAt(0) + "]")
                : unquoted;
    }
}
