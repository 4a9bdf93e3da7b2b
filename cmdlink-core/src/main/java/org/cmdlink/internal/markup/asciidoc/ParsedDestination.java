package org.cmdlink.internal.markup.asciidoc;

import java.util.BitSet;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * The destination of a standard AsciiDoc link. It holds the URL that the author intended, and the first damage that
 * Asciidoctor's substitutions would do to it. In {@code link:command:a--b[x]}, for example, {@code --} becomes a dash.
 */
final class ParsedDestination {
    private final InlineText text;
    private final String raw;
    private final Passthroughs passthroughs;
    private final FormattingMarks formatting;
    private final BitSet overrunningPassthroughs;
    private final int start;
    private final MappedText.Builder parts;
    private final MappedText url;
    private int end;
    private boolean sharesPassthrough;
    private @Nullable Mistake damage;
    private @Nullable String unknownAttribute;

    ParsedDestination(
            InlineText text,
            Passthroughs passthroughs,
            FormattingMarks formatting,
            BitSet overrunningPassthroughs,
            int start) {
        this(
                text,
                passthroughs,
                formatting,
                overrunningPassthroughs,
                start,
                text.raw().length());
    }

    /**
     * Reads a destination up to whitespace, a {@code [} or the limit. If a passthrough crosses the destination's
     * bounds, its start index is added to {@code overrunningPassthroughs}.
     */
    ParsedDestination(
            InlineText text,
            Passthroughs passthroughs,
            FormattingMarks formatting,
            BitSet overrunningPassthroughs,
            int start,
            int limit) {
        this.text = text;
        this.passthroughs = passthroughs;
        this.formatting = formatting;
        this.overrunningPassthroughs = overrunningPassthroughs;
        this.start = start;
        raw = text.raw();
        parts = MappedText.builder(text.mappedText().source());
        read(limit);
        url = withoutSharedMarks(parts.buildAt(text.mappedText().sourceStart(start)));
    }

    /** Returns the mistake for a reference to an attribute that is not set, or null if {@code attribute} is null. */
    static @Nullable Mistake unresolvedAttribute(@Nullable String attribute) {
        return attribute == null
                ? null
                : Mistake.of(
                                Rule.UNVERIFIED,
                                "the attribute {" + attribute + "} is not set here, so the link can't be checked")
                        .withAdvice("define it in the document, or give it in the 'attributes' setting");
    }

    String href() {
        return url.text();
    }

    MappedText url() {
        return url;
    }

    int end() {
        return end;
    }

    SourceSpan span() {
        return text.mappedText().span(start, end);
    }

    /** Returns whether a passthrough covers both a part of the destination and text outside it. */
    boolean sharesPassthrough() {
        return sharesPassthrough;
    }

    /**
     * Returns the reason why the link between these indexes would be damaged or can't be checked, or null if there is
     * none. Where possible, the mistake has a repair that wraps the destination in a passthrough.
     */
    @Nullable
    Mistake findMistake(int linkStart, int linkEnd) {
        String intended = href();
        if (isCutAtBracket(intended, linkEnd)) {
            return TextReplacements.mangledLink("Asciidoctor ends the URL at its first '['")
                    .withAdvice("write [ and ] in it as %5B and %5D")
                    .at(text.mappedText().span(end, end + 1));
        }
        Mistake found = damage;
        if (found == null && formatting.isMark(end) && end < linkEnd) {
            return TextReplacements.mangledLink(
                            "Asciidoctor reads the label as the roles of the formatted text after it")
                    .withAdvice("put a space or {empty} after the link")
                    .at(text.mappedText().span(end, linkEnd));
        }
        if (found == null && intended.contains("\"")) {
            found = TextReplacements.mangledLink(
                            "Asciidoctor does not escape the '\"' in this URL, which then ends the href")
                    .at(url.span(intended.indexOf('"'), intended.indexOf('"') + 1));
        }
        if (found == null) {
            return unresolvedAttribute(unknownAttribute);
        }
        if (!text.has(Substitution.PASSTHROUGHS)
                || !text.expand(span().text()).text().equals(span().text())
                || (span().text().contains("{") && !intended.contains("{"))) {
            return found;
        }
        String safe = wrapInPassthrough(intended.replace("\"", "%22"));
        String replacement = safe;
        if (linkStart == start) {
            replacement = "link:" + safe + (linkEnd == end ? "[]" : "");
        }
        try {
            String advice = "escape it like this: link:" + (safe.startsWith("++") ? "++…++" : "pass:c[…]") + "[label]"
                    + (intended.contains("\"") ? ", with %22 for each quote" : "");
            return found.withAdvice(advice)
                    .withRepair(span().replaceWith(text.escapes().escape(replacement)));
        } catch (UnwritableException e) {
            return found;
        }
    }

    private void read(int limit) {
        int unprotectedStart = start;
        for (end = start; end < limit && raw.charAt(end) > ' ' && raw.charAt(end) != '['; ) {
            Passthroughs.Passthrough passthrough = passthroughs.containing(end);
            if (passthrough != null && passthrough.start() == end && isDeliberate(passthrough)) {
                appendUnprotected(unprotectedStart, end);
                appendPassthrough(passthrough);
                end = passthrough.end();
                unprotectedStart = end;
                continue;
            }
            if (passthrough != null) {
                sharesPassthrough |= passthrough.start() < start || containsBracket(passthrough);
                overrunningPassthroughs.set(passthrough.start(), sharesPassthrough);
                recordDamage(
                        "Asciidoctor reads '" + passthrough.mark()
                                + "' as the start of a passthrough, and drops it from the URL",
                        end,
                        Math.min(limit, end + passthrough.mark().length()));
            } else if (formatting.isMark(end)) {
                recordDamage(
                        "Asciidoctor reads '" + raw.charAt(end) + "' in this URL as a formatting mark", end, end + 1);
            }
            end++;
        }
        appendUnprotected(unprotectedStart, end);
    }

    /** Removes the {@code ++} around a destination if other {@code ++} marks in the text kept them from pairing. */
    private MappedText withoutSharedMarks(MappedText whole) {
        String href = whole.text();
        return sharesPassthrough && href.length() > 4 && href.startsWith("++") && href.endsWith("++")
                ? whole.slice(2, href.length() - 2)
                : whole;
    }

    /**
     * Returns whether the author meant the marks as a passthrough. That holds for a macro, for marks at the start of
     * the destination, and for {@code ++} around characters that need protection.
     */
    private boolean isDeliberate(Passthroughs.Passthrough passthrough) {
        if (passthrough.isMacro() || passthrough.start() == start) {
            return true;
        }
        String content = raw.substring(passthrough.contentStart(), passthrough.contentEnd());
        return passthrough.mark().startsWith("++")
                && !containsBracket(passthrough)
                && content.chars().anyMatch(c -> "-_*~^#'$.".indexOf(c) >= 0);
    }

    private boolean containsBracket(Passthroughs.Passthrough passthrough) {
        int bracket = raw.indexOf('[', passthrough.start());
        return bracket >= 0 && bracket < passthrough.end();
    }

    private void appendUnprotected(int from, int to) {
        AttributeScope.Expansion expansion = text.expand(raw.substring(from, to));
        unknownAttribute = unknownAttribute == null ? expansion.unknownAttribute() : unknownAttribute;
        MappedText expanded = text.expandMapped(text.mappedText().slice(from, to));
        boolean replaces = text.has(Substitution.REPLACEMENTS);
        damage = damage == null && replaces ? TextReplacements.findDamage(expanded) : damage;
        recordDamage(TextReplacements.findDamageByMacros(expansion.text()), from, to);
        parts.append(replaces ? TextReplacements.apply(expanded) : expanded);
    }

    private void appendPassthrough(Passthroughs.Passthrough passthrough) {
        MappedText content = text.mappedText().slice(passthrough.contentStart(), passthrough.contentEnd());
        content = passthrough.isMacro() ? EscapeContext.MACRO.unescapeInnermost(content) : content;
        if (passthrough.subs().contains(Substitution.ATTRIBUTES)) {
            unknownAttribute = unknownAttribute == null
                    ? text.scope().expand(content.text()).unknownAttribute()
                    : unknownAttribute;
            content = text.scope().expandMapped(content);
        }
        parts.append(
                passthrough.subs().contains(Substitution.SPECIAL_CHARACTERS)
                        ? content
                        : HtmlText.unescapeAttribute(content));
    }

    /** Records damage at a range of the text, unless the message is null or earlier damage was found. */
    private void recordDamage(@Nullable String message, int from, int to) {
        if (damage == null && message != null) {
            damage = TextReplacements.mangledLink(message).at(text.mappedText().span(from, to));
        }
    }

    /**
     * Returns whether a {@code [} in JSON arguments was parsed as the start of the label, while the real label follows,
     * as in {@code link:command:a?["b"][label]}.
     */
    private boolean isCutAtBracket(String intended, int linkEnd) {
        int next = linkEnd;
        while (next < raw.length() && "]}\",".indexOf(raw.charAt(next)) >= 0) {
            next++;
        }
        return raw.startsWith("[", next)
                && linkEnd > end
                && (intended.endsWith("?") || intended.endsWith("=") || intended.endsWith(":"));
    }

    /** Wraps a URL in {@code ++}, or in {@code pass:c[…]} if another {@code ++} could pair with one of those marks. */
    private String wrapInPassthrough(String intended) {
        boolean strayPlus = intended.contains("++")
                || intended.endsWith("+")
                || passthroughs.hasStrayPlus()
                || (sharesPassthrough && raw.startsWith("++", start));
        return strayPlus ? "pass:c[" + intended.replace("]", "\\]") + "]" : "++" + intended + "++";
    }
}
