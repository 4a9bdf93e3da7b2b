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
import org.cmdlink.internal.link.RawLink.Word;
import org.cmdlink.internal.markup.BracketLexer;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code cmd:} macros and bracket links of inline text. They are read as typed and replaced before
 * Asciidoctor sees them, so no substitution can reach into them, and nothing in them reaches out.
 */
final class OwnLinks {
    private static final String MACRO = "cmd:";
    private static final Pattern LINE_BREAK = Pattern.compile("\\n[ \\t]*+");
    private static final Pattern FIRST_COMMA = Pattern.compile("^\\s*+,");

    private final Text text;
    private final String raw;
    private final char[] masked;
    private final List<Found> found = new ArrayList<>();
    private final ForwardSearch nameEnds;
    private final ForwardSearch wordEnds;
    private final ForwardSearch closers;

    private record Found(int start, LinkOccurrence occurrence) {}

    OwnLinks(Text text, LinkFilter linkFilter) {
        this.text = text;
        String typed = text.raw();
        raw = typed;
        masked = typed.toCharArray();
        nameEnds = ForwardSearch.until(typed, c -> c <= ' ' || "[]<>`\"".indexOf(c) >= 0);
        wordEnds = ForwardSearch.until(typed, c -> c <= ' ' || c == '[');
        closers = ForwardSearch.of(typed, "]", at -> typed.charAt(at - 1) != '\\');
        find(new BracketLexer(text.mappedText(), linkFilter));
    }

    /** The text with each link overwritten by one that is as long, and plain. */
    String masked() {
        return new String(masked);
    }

    /** Adds the links that still stand once the rest of the text is read without them. */
    void addTo(ScanResult scan, Passthroughs passthroughs, Quotes quotes) {
        for (Found link : found) {
            boolean nearMiss = link.occurrence.isNearMiss();
            boolean inWord = raw.startsWith("_", link.start - 1) && !quotes.isMark(link.start - 1);
            if (passthroughs.around(link.start) == null
                    && !inWord
                    && !(nearMiss && (!text.prose() || quotes.isCode(link.start)))) {
                scan.add(link.occurrence);
            }
        }
    }

    private void find(BracketLexer brackets) {
        Passthroughs passthroughs = Passthroughs.in(raw, text);
        BitSet taken = new BitSet();
        Openers candidate = new Openers(raw);
        for (int from = 0; candidate.find(from); ) {
            int start = candidate.start();
            Passthroughs.Pass pass = passthroughs.around(start);
            int end = -1;
            // A passthrough that starts in one of our links is none.
            if (pass == null || taken.get(pass.start())) {
                end = raw.charAt(start) == '['
                        ? bracket(brackets.match(start))
                        : macro(start, raw.substring(start, candidate.end()));
            }
            boolean address = raw.startsWith("link:", start)
                    || raw.startsWith("xref:", start)
                    || raw.startsWith("//", candidate.end());
            from = end >= 0 ? end : address ? wordEnds.next(start) : candidate.end();
            if (end >= 0) {
                taken.set(start, end);
                Arrays.fill(masked, start, end - 1, 'x');
                masked[end - 1] = ')';
            }
        }
    }

    private int bracket(BracketLexer.@Nullable Match match) {
        if (match == null) {
            return -1;
        }

        if (match.gap() != null) {
            found.add(new Found(match.start(), match.occurrence(LinkReplacer.KEEP)));
            return -1;
        }
        String unknown = text.expand(match.name()).unknown();
        List<Word> words = new ArrayList<>();
        for (Word word : match.written().words()) {
            unknown = unknown == null ? text.expand(word.value().text()).unknown() : unknown;
            words.add(new Word(word.name(), text.placed(word.value())));
        }
        RawLink written = new RawLink.Bracket(text.placed(match.written().name()), words);
        LinkReplacer replacer = new AsciiDocLinkWriter(text, match.span(), "", Map.of());
        found.add(new Found(
                match.start(),
                LinkOccurrence.of(match.span(), written, replacer).withMistake(Destination.unresolved(unknown))));
        return match.end();
    }

    private int macro(int start, String opener) {
        char before = start == 0 ? ' ' : raw.charAt(start - 1);
        int open = nameEnds.next(start);
        if (Character.isLetterOrDigit(before)
                || before == '-'
                || before == '\\'
                || !raw.startsWith("[", open)
                || !text.expand(opener).text().startsWith(MACRO)) {
            return -1;
        }
        Scope.Expansion head = text.expand(raw.substring(start, open));
        int close = closers.next(open + 1);
        if (close < 0 || head.text().length() == MACRO.length() || head.text().contains("[")) {
            return -1;
        }
        String content = raw.substring(open + 1, close);
        AttributeList.Entry label = AttributeList.parse(content).first();
        MappedText afterLabel = text.mappedText().slice(open + 1 + (label == null ? 0 : label.end()), close);
        MappedText typed = Cell.MACRO
                .unescapeOwn(afterLabel)
                .replace(LINE_BREAK, unused -> " ")
                .replace(FIRST_COMMA, comma -> label == null ? comma.group() : "");
        String unknown = head.unknown() == null ? text.expand(typed.text()).unknown() : head.unknown();
        MappedText arguments = text.placed(typed);
        List<Word> words = AttributeList.parse(arguments.text()).entries().stream()
                .map(entry -> entry.in(arguments))
                .toList();
        SourceSpan span = text.mappedText().span(start, close + 1);
        LinkOccurrence occurrence = LinkOccurrence.of(
                        span,
                        new RawLink.Macro(
                                text.placed(text.mappedText().slice(start, open))
                                        .sliceFrom(MACRO.length()),
                                words),
                        new AsciiDocLinkWriter(text, span, label == null ? "" : label.value(), Map.of()))
                .withMistake(Destination.unresolved(unknown));
        found.add(new Found(start, occurrence));
        return close + 1;
    }
}
