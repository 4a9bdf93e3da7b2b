package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;

/** Finds the links in inline text, by following Asciidoctor's substitutions in their order. */
final class InlineReader {
    private static final Pattern MASK_OR_REFERENCE =
            Pattern.compile(Passthroughs.MASK + "++|" + Scope.REFERENCE.pattern());

    private final Interest interest;
    private final Scan scan;
    private final Anchors anchors;
    private final Deque<Text> pending = new ArrayDeque<>();
    private final Set<Text> definitionsRead = Collections.newSetFromMap(new IdentityHashMap<>());

    InlineReader(Interest interest, Scan scan, Anchors anchors) {
        this.interest = interest;
        this.scan = scan;
        this.anchors = anchors;
    }

    void read(Text text) {
        for (Text next = text; next != null; next = pending.poll()) {
            if (Triggers.isPlain(next.raw())) {
                continue;
            }
            anchors.addText(next);
            if (next.raw().indexOf('{') >= 0
                    || next.raw().contains(Scan.DIRECTIVE)
                    || Triggers.in(next.raw(), interest)) {
                readLinks(next);
            }
        }
    }

    /** Reads the {@code link} in the attribute list of an image. */
    void readImage(Span image, Text attributes) {
        ImageLink.in(image, attributes, interest).ifPresent(scan::add);
    }

    private void readLinks(Text text) {
        BitSet inLinks = new BitSet();
        String rest = text.raw();
        if (text.has(Sub.MACROS)) {
            OwnLinks own = new OwnLinks(text, interest);
            Passthroughs passthroughs = Passthroughs.in(own.masked(), text);
            rest = passthroughs.masked();
            Quotes quotes = Quotes.in(rest, text);
            own.addTo(scan, passthroughs, quotes);
            new LinkMacros(text, rest, passthroughs, quotes, interest).addTo(scan, inLinks);
            for (Passthroughs.Pass pass : passthroughs.all()) {
                if (Sub.mayYieldLinks(pass.subs())) {
                    Excerpt content = text.excerpt().part(pass.contentStart(), pass.contentEnd());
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
            HtmlLinks.read(asHtml(text, rest), interest, scan);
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
    private static Excerpt asHtml(Text text, String rest) {
        Excerpt typed = text.excerpt();
        Excerpt.Builder html = Excerpt.builder(typed.source());
        Matcher special = MASK_OR_REFERENCE.matcher(rest);
        int copied = 0;
        for (; special.find(); copied = special.end()) {
            String standIn = special.group(2) == null
                    ? " "
                    : text.expand(special.group()).text();
            html.append(typed, copied, special.start())
                    .put(standIn, typed.start(special.start()), typed.end(special.end()));
        }
        return html.append(typed, copied, rest.length()).build();
    }
}
