package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.ForeignLinkFinder;
import org.cmdlink.internal.markup.LinkNotation;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the links in AsciiDoc inline text. It follows Asciidoctor's substitutions in order, because an earlier one can
 * hide or change a link.
 *
 * <p>Mirrors {@code Asciidoctor::Substitutors#apply_subs} in Asciidoctor 2.0.26.
 */
final class AsciiDocInlineReader {
    private static final Pattern MASK_OR_REFERENCE =
            Pattern.compile(Passthroughs.MASK + "++|" + AttributeScope.REFERENCE.pattern());

    private final LinkFilter linkFilter;
    private final ScanResult scan;
    private final AsciiDocElementIds elementIds;

    /** The passthrough contents and attribute values that were found in a text and still have to be read. */
    private final Deque<InlineText> pending = new ArrayDeque<>();

    private final Set<InlineText> definitionsRead = Collections.newSetFromMap(new IdentityHashMap<>());

    AsciiDocInlineReader(LinkFilter linkFilter, ScanResult scan, AsciiDocElementIds elementIds) {
        this.linkFilter = linkFilter;
        this.scan = scan;
        this.elementIds = elementIds;
    }

    void read(InlineText text) {
        for (InlineText next = text; next != null; next = pending.poll()) {
            if (AsciiDocPrefilter.isPlain(next.raw())) {
                continue;
            }
            elementIds.addText(next);
            if (next.raw().indexOf('{') >= 0
                    || next.raw().contains(ScanResult.COMMENT_PREFIX)
                    || AsciiDocPrefilter.mayHoldLinks(next.raw(), linkFilter)) {
                readLinks(next);
            }
        }
    }

    /** Reads the {@code link} attribute in an image's attribute list. */
    void readImage(SourceSpan image, InlineText attributes) {
        ImageLinkReader.read(image, attributes, linkFilter).ifPresent(scan::add);
    }

    private void readLinks(InlineText text) {
        BitSet inLinks = new BitSet();
        String masked = text.raw();
        if (text.has(Substitution.MACROS)) {
            CustomLinkFinder customLinks = new CustomLinkFinder(text, linkFilter);
            Passthroughs passthroughs = Passthroughs.find(customLinks.masked(), text);
            masked = passthroughs.masked();
            FormattingMarks formatting = FormattingMarks.find(masked, text);
            customLinks.addTo(scan, passthroughs, formatting);
            new StandardLinkFinder(text, masked, passthroughs, formatting, linkFilter).addTo(scan, inLinks);
            if (text.prose()) {
                String maskedText = masked;
                IntPredicate isPlainText =
                        at -> maskedText.charAt(at) == text.raw().charAt(at) && !formatting.isCode(at);
                ForeignLinkFinder.find(text.mappedText(), LinkNotation.ASCIIDOC, linkFilter, isPlainText)
                        .forEach(scan::add);
            }
            for (Passthroughs.Passthrough passthrough : passthroughs.all()) {
                if (Substitution.mayYieldLinks(passthrough.subs())) {
                    MappedText content = text.mappedText().slice(passthrough.contentStart(), passthrough.contentEnd());
                    // In pass:[…], a closing bracket is escaped with a backslash, like a separator in a table cell.
                    EscapeContext escapes = passthrough.isMacro()
                            ? new EscapeContext("]", EscapeContext.Escaping.BACKSLASH, text.escapes())
                            : text.escapes();
                    pending.add(new InlineText(
                            passthrough.isMacro() ? escapes.unescapeInnermost(content) : content,
                            passthrough.subs(),
                            text.scope(),
                            escapes,
                            false));
                }
            }
        }
        if (!text.has(Substitution.SPECIAL_CHARACTERS)) {
            HtmlLinks.read(asHtml(text, masked), linkFilter, scan);
        }
        if (text.has(Substitution.ATTRIBUTES) && text.has(Substitution.MACROS) && masked.indexOf('{') >= 0) {
            readDefinitions(text, masked, inLinks);
        }
    }

    /**
     * Queues the values of the attributes that a text refers to outside link destinations. A link that lies entirely in
     * an attribute's value is reported and rewritten where the attribute is defined.
     */
    private void readDefinitions(InlineText text, String masked, BitSet inLinks) {
        for (Matcher reference = AttributeScope.REFERENCE.matcher(masked); reference.find(); ) {
            AttributeScope.Value value =
                    inLinks.get(reference.start()) ? null : text.scope().resolve(reference);
            InlineText definition = value == null ? null : value.definition();
            if (definition != null && definitionsRead.add(definition)) {
                pending.add(definition);
            }
        }
    }

    /**
     * Returns the raw HTML that a text puts on the page, with attribute references expanded. Passthroughs become
     * spaces, because they are read separately.
     */
    private static MappedText asHtml(InlineText text, String masked) {
        MappedText original = text.mappedText();
        MappedText.Builder html = MappedText.builder(original.source());
        Matcher special = MASK_OR_REFERENCE.matcher(masked);
        int copied = 0;
        for (; special.find(); copied = special.end()) {
            String replacement = special.group(2) == null
                    ? " "
                    : text.expand(special.group()).text();
            html.append(original, copied, special.start())
                    .appendReplacement(
                            replacement, original.sourceStart(special.start()), original.sourceEnd(special.end()));
        }
        return html.append(original, copied, masked.length()).build();
    }
}
