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

/** Finds Asciidoctor's own links in inline text: {@code link:}, {@code xref:}, web addresses and linked images. */
final class LinkMacros {

    private static final Pattern WEB = Pattern.compile("(?:https?|file|ftp|irc)://");
    private static final List<String> DISGUISES = List.of("{", "+", "$", "\\", ";", "pass:");
    private static final int ENOUGH_TO_CLAIM = 80;

    private final Text text;
    private final String raw;
    private final String masked;
    private final Passthroughs passthroughs;
    private final Quotes quotes;
    private final LinkFilter linkFilter;
    private final ForwardSearch closers;
    private final ForwardSearch wordEnds;

    /** The starts of passthroughs that open in a destination and close somewhere beyond it. */
    private final BitSet spills = new BitSet();

    /** The masked text has neither passthroughs nor our own links. */
    LinkMacros(Text text, String masked, Passthroughs passthroughs, Quotes quotes, LinkFilter linkFilter) {
        this.text = text;
        this.masked = masked;
        this.passthroughs = passthroughs;
        this.quotes = quotes;
        this.linkFilter = linkFilter;
        raw = text.raw();
        closers = ForwardSearch.of(masked, "]", at -> masked.charAt(at - 1) != '\\');
        wordEnds = ForwardSearch.until(raw, c -> c <= ' ' || c == '[');
    }

    /** Adds the command links to a scan, and marks the destinations of all links. */
    void addTo(ScanResult scan, BitSet destinations) {
        Openers openers = new Openers(raw);
        for (int from = 0; openers.find(from); ) {
            int start = openers.start();
            int end = raw.charAt(start) != '[' && isLive(start) ? read(start, openers.end(), scan) : start;
            destinations.set(start, end);
            from = Math.max(end, openers.end());
        }
    }

    /** A link in a passthrough is text, unless it only got there through stray marks in a destination. */
    private boolean isLive(int start) {
        Passthroughs.Pass pass = passthroughs.around(start);
        if (pass == null) {
            return masked.charAt(start) == raw.charAt(start);
        }
        boolean endsInside =
                pass.mark().length() == 2 && start > pass.contentStart() && pass.end() <= wordEnds.next(start);
        return raw.startsWith("link:", start) && (spills.get(pass.start()) || endsInside);
    }

    /** Reads what starts at an index, and gives the end of its destination. */
    private int read(int start, int openerEnd, ScanResult scan) {
        char before = start == 0 ? ' ' : raw.charAt(start - 1);
        String opener = text.expand(raw.substring(start, openerEnd)).text();
        String ahead =
                opener + raw.substring(openerEnd, Math.min(wordEnds.next(openerEnd), openerEnd + ENOUGH_TO_CLAIM));
        if (opener.equals("image:") && before != '\\') {
            return image(start, scan);
        }
        boolean named = opener.startsWith("link:") || opener.startsWith("xref:");
        boolean web = WEB.matcher(ahead).lookingAt();
        if (!named && !web && !linkFilter.claimsInProse(ahead)) {
            return start;
        }
        boolean typedName = named && raw.charAt(start) != '{';
        if (isPlainlyOfAnother(typedName ? openerEnd : start)) {
            return wordEnds.next(openerEnd);
        }
        Destination destination = new Destination(text, passthroughs, quotes, spills, typedName ? openerEnd : start);
        MappedText address = destination
                .address()
                .sliceFrom(
                        named && !typedName
                                ? Math.min("link:".length(), destination.href().length())
                                : 0);
        String href = address.text();
        int open = destination.end();
        int close = !raw.startsWith("[", open)
                ? -1
                : destination.isSpilt() ? raw.indexOf(']', open) : closers.next(open + 1);
        if (before == '\\' || (opener.indexOf('[') >= 0)) {
            return before == '\\' ? open : start;
        }
        if (named) {
            // Without a dot, Asciidoctor takes the target of an xref for an id. A bare colon can't start a target.
            boolean link =
                    close >= 0 && !raw.startsWith(":", openerEnd) && (opener.startsWith("link:") || href.contains("."));
            if (link && linkFilter.claims(href)) {
                scan.add(occurrence(start, close + 1, destination, address, raw.substring(open + 1, close)));
            }
        } else if (web) {
            readWebAddress(start, before, destination, close, scan);
        } else if (close >= 0
                && text.prose()
                && !quotes.isCode(start)
                && !Pair.isWord(before)
                && ":-/=".indexOf(before) < 0) {
            SourceSpan span = text.mappedText().span(start, close + 1);
            Mistake mistake = Mistake.malformed(
                            "without 'link:' before it, this is no link",
                            "write link:" + ahead.substring(0, ahead.indexOf(':') + 1) + "…[label]")
                    .at(text.mappedText().span(start, openerEnd))
                    .withRepair(Edit.insert(span.start(), "link:"));
            scan.add(LinkOccurrence.nearMiss(span, new RawLink.Destination(address), mistake));
        }
        return open;
    }

    /** Most links are ordinary ones with nothing in them to work out. */
    private boolean isPlainlyOfAnother(int destinationStart) {
        String typed = raw.substring(destinationStart, wordEnds.next(destinationStart));
        return DISGUISES.stream().noneMatch(typed::contains) && !linkFilter.claims(typed) && typed.indexOf('#') < 0;
    }

    private void readWebAddress(int start, char before, Destination destination, int close, ScanResult scan) {
        boolean quoted = before == '"' || before == '\'';
        if (before > ' ' && "<>&()[];".indexOf(before) < 0 && !quotes.isMark(start - 1) && !(quoted && close >= 0)) {
            return;
        }
        if (close >= 0 && linkFilter.claims(destination.href())) {
            scan.add(occurrence(
                    start, close + 1, destination, destination.address(), raw.substring(destination.end() + 1, close)));
        } else if (close < 0 && linkFilter.claims(destination.href())) {
            int end = destination.end();
            while (quotes.isMark(end - 1) || ".,;:?!)>".indexOf(raw.charAt(end - 1)) >= 0) {
                end--;
            }
            Destination bare = new Destination(text, passthroughs, quotes, spills, start, end);
            scan.add(occurrence(start, end, bare, bare.address(), ""));
        }
    }

    private int image(int start, ScanResult scan) {
        int open = wordEnds.next(start);
        int close = raw.startsWith("[", open) ? closers.next(open + 1) : -1;
        if (close < 0) {
            return start;
        }
        Text attributes =
                new Text(text.mappedText().slice(open + 1, close), text.subs(), text.scope(), text.cell(), false);
        ImageLink.in(text.mappedText().span(start, close + 1), attributes, linkFilter)
                .ifPresent(scan::add);
        return close;
    }

    /** The text between a link's brackets is its label, or an attribute list if it has an equals sign. */
    private LinkOccurrence occurrence(int start, int end, Destination destination, MappedText address, String content) {
        String label = content;
        Map<String, String> options = new LinkedHashMap<>();
        if (content.contains("=") && !text.isCompatMode()) {
            AttributeList list = AttributeList.parse(content);
            list.entries().stream()
                    .filter(entry -> entry.name() != null)
                    .forEach(entry -> options.put(entry.name(), entry.value()));
            AttributeList.Entry first = list.first();
            label = options.isEmpty() ? content : first == null ? "" : first.value();
        }
        SourceSpan span = text.mappedText().span(start, end);
        return LinkOccurrence.of(
                        span, new RawLink.Destination(address), new AsciiDocLinkWriter(text, span, label, options))
                .withMistake(destination.mistake(start, end));
    }
}
