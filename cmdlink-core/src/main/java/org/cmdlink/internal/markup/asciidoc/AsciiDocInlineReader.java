package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/** Finds the links in inline text, by following Asciidoctor's substitutions in their order. */
final class AsciiDocInlineReader {
    private static final Pattern MASK_OR_REFERENCE =
            Pattern.compile(Passthroughs.MASK + "++|" + Scope.REFERENCE.pattern());

    private final LinkFilter linkFilter;
    private final ScanResult scan;
    private final AsciiDocElementIds anchors;
    private final Deque<Text> pending = new ArrayDeque<>();
    private final Set<Text> definitionsRead = Collections.newSetFromMap(new IdentityHashMap<>());

    AsciiDocInlineReader(LinkFilter linkFilter, ScanResult scan, AsciiDocElementIds anchors) {
        this.linkFilter = linkFilter;
        this.scan = scan;
        this.anchors = anchors;
    }

    void read(Text text) {
        for (Text next = text; next != null; next = pending.poll()) {
            if (AsciiDocPrefilter.isPlain(next.raw())) {
                continue;
            }
            anchors.addText(next);
            if (next.raw().indexOf('{') >= 0
                    || next.raw().contains(ScanResult.DIRECTIVE)
                    || AsciiDocPrefilter.in(next.raw(), linkFilter)) {
                readLinks(next);
            }
        }
    }

    /** Reads the {@code link} in the attribute list of an image. */
    void readImage(SourceSpan image, Text attributes) {
        ImageLink.in(image, attributes, linkFilter).ifPresent(scan::add);
    }

    private void readLinks(Text text) {
        BitSet inLinks = new BitSet();
        String rest = text.raw();
        if (text.has(Sub.MACROS)) {
            OwnLinks own = new OwnLinks(text, linkFilter);
            Passthroughs passthroughs = Passthroughs.in(own.masked(), text);
            rest = passthroughs.masked();
            Quotes quotes = Quotes.in(rest, text);
            own.addTo(scan, passthroughs, quotes);
            new LinkMacros(text, rest, passthroughs, quotes, linkFilter).addTo(scan, inLinks);
            for (Passthroughs.Pass pass : passthroughs.all()) {
                if (Sub.mayYieldLinks(pass.subs())) {
                    MappedText content = text.mappedText().slice(pass.contentStart(), pass.contentEnd());
                    // In pass:[…] a bracket is escaped just as a separator is in a cell.
                    Cell cell = pass.isMacro() ? new Cell("]", Cell.Escaping.BACKSLASH, text.cell()) : text.cell();
                    pending.add(new Text(
                            pass.isMacro() ? cell.unescapeOwn(content) : content,
                            pass.subs(),
                            text.scope(),
                            cell,
                            false));
                }
            }
        }
        if (!text.has(Sub.SPECIAL_CHARACTERS)) {
            HtmlLinks.read(asHtml(text, rest), linkFilter, scan);
        }
        if (text.has(Sub.ATTRIBUTES) && text.has(Sub.MACROS) && rest.indexOf('{') >= 0) {
            readDefinitions(text, rest, inLinks);
        }
    }

    /** A link that is wholly in an attribute's value stands where the attribute is defined. */
    private void readDefinitions(Text text, String rest, BitSet inLinks) {
        for (Matcher reference = Scope.REFERENCE.matcher(rest); reference.find(); ) {
            Scope.Value value =
                    inLinks.get(reference.start()) ? null : text.scope().resolve(reference);
            Text definition = value == null ? null : value.definition();
            if (definition != null && definitionsRead.add(definition)) {
                pending.add(definition);
            }
        }
    }

    /** The text that reaches the page as raw HTML, less the passthroughs, which are read on their own. */
    private static MappedText asHtml(Text text, String rest) {
        MappedText typed = text.mappedText();
        MappedText.Builder html = MappedText.builder(typed.source());
        Matcher special = MASK_OR_REFERENCE.matcher(rest);
        int copied = 0;
        for (; special.find(); copied = special.end()) {
            String standIn = special.group(2) == null
                    ? " "
                    : text.expand(special.group()).text();
            html.append(typed, copied, special.start())
                    .appendReplacement(standIn, typed.sourceStart(special.start()), typed.sourceEnd(special.end()));
        }
        return html.append(typed, copied, rest.length()).build();
    }
}
