package org.cmdlink.internal.markup.asciidoc;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds command links that use AsciiDoc's standard syntax: {@code link:} and {@code xref:} macros, web URLs and linked
 * images. {@link CustomLinkFinder} finds those in cmdlink's own syntax.
 *
 * <p>Mirrors the link and image parts of {@code Asciidoctor::Substitutors#sub_macros} in Asciidoctor 2.0.26.
 */
final class StandardLinkFinder {
    private static final Pattern WEB_SCHEME = Pattern.compile("(?:https?|file|ftp|irc)://");

    /** The signs of an attribute reference, a passthrough, an escape or an entity, any of which can change a URL. */
    private static final List<String> ESCAPE_HINTS = List.of("{", "+", "$", "\\", ";", "pass:");

    /** The number of characters after a scheme that the link filter needs to recognize a command URL in prose. */
    private static final int CLAIM_PREFIX_LENGTH = 80;

    private final InlineText text;
    private final String raw;
    private final String masked;
    private final Passthroughs passthroughs;
    private final FormattingMarks formatting;
    private final LinkFilter linkFilter;
    private final ForwardSearch closingBrackets;
    private final ForwardSearch wordEnds;

    /** The start indexes of the passthroughs that open in a destination and close after it. */
    private final BitSet overrunningPassthroughs = new BitSet();

    /** Creates a finder. {@code masked} is the text with its passthroughs and custom links masked. */
    StandardLinkFinder(
            InlineText text,
            String masked,
            Passthroughs passthroughs,
            FormattingMarks formatting,
            LinkFilter linkFilter) {
        this.text = text;
        this.masked = masked;
        this.passthroughs = passthroughs;
        this.formatting = formatting;
        this.linkFilter = linkFilter;
        raw = text.raw();
        closingBrackets = ForwardSearch.of(masked, "]", at -> masked.charAt(at - 1) != '\\');
        wordEnds = ForwardSearch.until(raw, c -> c <= ' ' || c == '[');
    }

    /**
     * Adds the command links to the scan result, and sets the ranges of all link destinations in {@code destinations}.
     */
    void addTo(ScanResult scan, BitSet destinations) {
        LinkStartFinder candidates = new LinkStartFinder(raw);
        for (int from = 0; candidates.find(from); ) {
            int start = candidates.start();
            int end = raw.charAt(start) != '[' && isActive(start) ? read(start, candidates.end(), scan) : start;
            destinations.set(start, end);
            from = Math.max(end, candidates.end());
        }
    }

    /**
     * Returns whether a link can start at this index. It can't in a custom link or a passthrough, unless that
     * passthrough is an accident of stray marks in a destination.
     */
    private boolean isActive(int start) {
        Passthroughs.Passthrough passthrough = passthroughs.containing(start);
        if (passthrough == null) {
            return masked.charAt(start) == raw.charAt(start);
        }
        boolean endsInside = passthrough.mark().length() == 2
                && start > passthrough.contentStart()
                && passthrough.end() <= wordEnds.next(start);
        return raw.startsWith("link:", start) && (overrunningPassthroughs.get(passthrough.start()) || endsInside);
    }

    /** Reads the link at an index. Returns the end of its destination, or {@code start} if no link starts there. */
    private int read(int start, int prefixEnd, ScanResult scan) {
        char before = start == 0 ? ' ' : raw.charAt(start - 1);
        String prefix = text.expand(raw.substring(start, prefixEnd)).text();
        String leadingText =
                prefix + raw.substring(prefixEnd, Math.min(wordEnds.next(prefixEnd), prefixEnd + CLAIM_PREFIX_LENGTH));
        if (prefix.equals("image:") && before != '\\') {
            return readImage(start, scan);
        }
        boolean isMacro = prefix.startsWith("link:") || prefix.startsWith("xref:");
        boolean web = WEB_SCHEME.matcher(leadingText).lookingAt();
        if (!isMacro && !web && !linkFilter.recognizesInProse(leadingText)) {
            return start;
        }
        boolean literalMacroName = isMacro && raw.charAt(start) != '{';
        if (isOrdinaryDestination(literalMacroName ? prefixEnd : start)) {
            return wordEnds.next(prefixEnd);
        }
        ParsedDestination destination = new ParsedDestination(
                text, passthroughs, formatting, overrunningPassthroughs, literalMacroName ? prefixEnd : start);
        MappedText url = destination
                .url()
                .sliceFrom(
                        isMacro && !literalMacroName
                                ? Math.min("link:".length(), destination.href().length())
                                : 0);
        String href = url.text();
        int open = destination.end();
        int close = -1;
        if (raw.startsWith("[", open)) {
            close = destination.sharesPassthrough() ? raw.indexOf(']', open) : labelEnd(open);
        }
        if (before == '\\' || (prefix.indexOf('[') >= 0)) {
            return before == '\\' ? open : start;
        }
        if (isMacro) {
            // Asciidoctor treats an xref target without a dot as an id. A target can't start with an unprotected colon.
            boolean link =
                    close >= 0 && !raw.startsWith(":", prefixEnd) && (prefix.startsWith("link:") || href.contains("."));
            if (link && linkFilter.recognizes(href)) {
                scan.add(createOccurrence(start, close + 1, destination, url, raw.substring(open + 1, close)));
            }
        } else if (web) {
            readWebUrl(start, before, destination, close, scan);
        } else if (close >= 0
                && text.prose()
                && !formatting.isCode(start)
                && !DelimiterPair.isWordChar(before)
                && ":-/=".indexOf(before) < 0) {
            SourceSpan span = text.mappedText().span(start, close + 1);
            Mistake mistake = Mistake.malformed(
                            "without 'link:' before it, this is not a link",
                            "write link:" + leadingText.substring(0, leadingText.indexOf(':') + 1) + "…[label]")
                    .at(text.mappedText().span(start, prefixEnd))
                    .withRepair(Edit.insert(span.start(), "link:"));
            scan.add(LinkOccurrence.nearMiss(span, new RawLink.Destination(url), mistake));
        }
        return open;
    }

    /** Returns the index of the bracket that closes a label, or -1 if there is none. */
    private int labelEnd(int open) {
        return closingBrackets.next(open + 1) < 0
                ? -1
                : closingBrackets.next(open
                        + 1
                        + new LabelMarkup(text).maskUntil(masked, open + 1, "]").length());
    }

    /**
     * Returns true if the destination clearly is not a command's. This fast path skips most links without parsing them.
     */
    private boolean isOrdinaryDestination(int destinationStart) {
        String destination = raw.substring(destinationStart, wordEnds.next(destinationStart));
        return ESCAPE_HINTS.stream().noneMatch(destination::contains)
                && !linkFilter.recognizes(destination)
                && destination.indexOf('#') < 0;
    }

    /**
     * Reads a URL such as {@code https://…}. {@code close} is the index of the label's {@code ]}, or -1 for a bare URL.
     */
    private void readWebUrl(int start, char before, ParsedDestination destination, int close, ScanResult scan) {
        boolean quoted = before == '"' || before == '\'';
        if (before > ' '
                && "<>&()[];".indexOf(before) < 0
                && !formatting.isMark(start - 1)
                && !(quoted && close >= 0)) {
            return;
        }
        if (close >= 0 && linkFilter.recognizes(destination.href())) {
            scan.add(createOccurrence(
                    start, close + 1, destination, destination.url(), raw.substring(destination.end() + 1, close)));
        } else if (close < 0 && linkFilter.recognizes(destination.href())) {
            int end = destination.end();
            while (formatting.isMark(end - 1) || ".,;:?!)>".indexOf(raw.charAt(end - 1)) >= 0) {
                end--;
            }
            ParsedDestination bare =
                    new ParsedDestination(text, passthroughs, formatting, overrunningPassthroughs, start, end);
            scan.add(createOccurrence(start, end, bare, bare.url(), ""));
        }
    }

    /** Reads an inline image. Returns the index of its closing bracket, or {@code start} if it has none. */
    private int readImage(int start, ScanResult scan) {
        int open = wordEnds.next(start);
        int close = raw.startsWith("[", open) ? closingBrackets.next(open + 1) : -1;
        if (close < 0) {
            return start;
        }
        InlineText attributes = new InlineText(
                text.mappedText().slice(open + 1, close), text.subs(), text.scope(), text.escapes(), false);
        ImageLinkReader.read(text.mappedText().span(start, close + 1), attributes, linkFilter)
                .ifPresent(scan::add);
        return close;
    }

    /**
     * Creates the occurrence of a link. {@code content}, the text between its brackets, is the label, or an attribute
     * list if it contains an equals sign.
     */
    private LinkOccurrence createOccurrence(
            int start, int end, ParsedDestination destination, MappedText url, String content) {
        String label = content;
        Map<String, String> options = new LinkedHashMap<>();
        String plain = new LabelMarkup(text).maskUntil(content, 0, "");
        if (plain.contains("=") && !text.isCompatMode()) {
            AttributeList list = AttributeList.parse(plain, content);
            list.entries().stream()
                    .filter(entry -> entry.name() != null)
                    .forEach(entry -> options.put(entry.name(), entry.value()));
            AttributeList.Entry first = list.first();
            if (!options.isEmpty()) {
                label = first == null ? "" : first.value();
            }
        }
        SourceSpan span = text.mappedText().span(start, end);
        return LinkOccurrence.of(span, new RawLink.Destination(url), new AsciiDocLinkWriter(text, span, label, options))
                .withMistake(destination.findMistake(start, end));
    }
}
