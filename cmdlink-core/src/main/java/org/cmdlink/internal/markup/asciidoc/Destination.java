package org.cmdlink.internal.markup.asciidoc;

import java.util.BitSet;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** The destination of one of Asciidoctor's own links: what its author meant, and what the substitutions do to it. */
final class Destination {

    private final Text text;
    private final String raw;
    private final Passthroughs passthroughs;
    private final Quotes quotes;
    private final BitSet spills;
    private final int start;
    private final MappedText.Builder parts;
    private final MappedText address;
    private int end;
    private boolean spilt;
    private @Nullable Mistake damage;
    private @Nullable String unknown;

    Destination(Text text, Passthroughs passthroughs, Quotes quotes, BitSet spills, int start) {
        this(text, passthroughs, quotes, spills, start, text.raw().length());
    }

    /** Reads up to a space, a {@code [} or the limit, and notes in {@code spills} any passthrough that runs on. */
    Destination(Text text, Passthroughs passthroughs, Quotes quotes, BitSet spills, int start, int limit) {
        this.text = text;
        this.passthroughs = passthroughs;
        this.quotes = quotes;
        this.spills = spills;
        this.start = start;
        raw = text.raw();
        parts = MappedText.builder(text.mappedText().source());
        read(limit);
        address = withoutSpiltMarks(parts.buildAt(text.mappedText().sourceStart(start)));
    }

    static @Nullable Mistake unresolved(@Nullable String attribute) {
        return attribute == null
                ? null
                : Mistake.of(
                                Rule.UNVERIFIED,
                                "the attribute {" + attribute + "} is not set here, so the link can't be checked")
                        .withAdvice("define it in the document, or give it in the 'attributes' setting");
    }

    String href() {
        return address.text();
    }

    MappedText address() {
        return address;
    }

    int end() {
        return end;
    }

    SourceSpan span() {
        return text.mappedText().span(start, end);
    }

    /** Whether it shares a passthrough with the text around it. */
    boolean isSpilt() {
        return spilt;
    }

    /** What keeps the link between two indexes from arriving, if anything. */
    @Nullable
    Mistake mistake(int linkStart, int linkEnd) {
        String meant = href();
        if (isCutAtBracket(meant, linkEnd)) {
            return Replacements.mangled("Asciidoctor ends the destination at its first '['")
                    .withAdvice("write [ and ] in it as %5B and %5D")
                    .at(text.mappedText().span(end, end + 1));
        }
        Mistake found = damage;
        if (found == null && quotes.isMark(end) && end < linkEnd) {
            return Replacements.mangled("Asciidoctor takes the label for the roles of the formatted text after it")
                    .withAdvice("put a space or {empty} after the link")
                    .at(text.mappedText().span(end, linkEnd));
        }
        if (found == null && meant.contains("\"")) {
            found = Replacements.mangled(
                            "Asciidoctor does not escape the '\"' in this destination, which then ends the href")
                    .at(address.span(meant.indexOf('"'), meant.indexOf('"') + 1));
        }
        if (found == null) {
            return unresolved(unknown);
        }
        if (!text.has(Sub.PASSTHROUGHS) || !text.expand(span().text()).text().equals(span().text())) {
            return found;
        }
        String safe = wrapped(meant.replace("\"", "%22"));
        String replacement = linkStart == start ? "link:" + safe + (linkEnd == end ? "[]" : "") : safe;
        try {
            String advice = "protect it: link:" + (safe.startsWith("++") ? "++…++" : "pass:c[…]") + "[label]"
                    + (meant.contains("\"") ? ", with %22 for each quote" : "");
            return found.withAdvice(advice)
                    .withRepair(span().replaceWith(text.cell().escape(replacement)));
        } catch (UnwritableException e) {
            return found;
        }
    }

    private void read(int limit) {
        int open = start;
        for (end = start; end < limit && raw.charAt(end) > ' ' && raw.charAt(end) != '['; ) {
            Passthroughs.Pass pass = passthroughs.around(end);
            if (pass != null && pass.start() == end && isDeliberate(pass)) {
                addOpen(open, end);
                addProtected(pass);
                end = pass.end();
                open = end;
                continue;
            }
            if (pass != null) {
                spilt |= pass.start() < start || isOverBracket(pass);
                spills.set(pass.start(), spilt);
                note(
                        "Asciidoctor takes '" + pass.mark()
                                + "' for the mark of a passthrough, and drops it from the destination",
                        end,
                        Math.min(limit, end + pass.mark().length()));
            } else if (quotes.isMark(end)) {
                note(
                        "Asciidoctor takes '" + raw.charAt(end) + "' in this destination for a formatting mark",
                        end,
                        end + 1);
            }
            end++;
        }
        addOpen(open, end);
    }

    private MappedText withoutSpiltMarks(MappedText whole) {
        String href = whole.text();
        return spilt && href.length() > 4 && href.startsWith("++") && href.endsWith("++")
                ? whole.slice(2, href.length() - 2)
                : whole;
    }

    /** Marks are meant as a passthrough if they wrap the whole destination, or something that needs them. */
    private boolean isDeliberate(Passthroughs.Pass pass) {
        if (pass.isMacro() || pass.start() == start) {
            return true;
        }
        String content = raw.substring(pass.contentStart(), pass.contentEnd());
        return pass.mark().startsWith("++")
                && !isOverBracket(pass)
                && content.chars().anyMatch(c -> "-_*~^#'$.".indexOf(c) >= 0);
    }

    private boolean isOverBracket(Passthroughs.Pass pass) {
        int bracket = raw.indexOf('[', pass.start());
        return bracket >= 0 && bracket < pass.end();
    }

    private void addOpen(int from, int to) {
        Scope.Expansion expansion = text.expand(raw.substring(from, to));
        unknown = unknown == null ? expansion.unknown() : unknown;
        MappedText expanded = text.placed(text.mappedText().slice(from, to));
        boolean replaces = text.has(Sub.REPLACEMENTS);
        damage = damage == null && replaces ? Replacements.damage(expanded) : damage;
        note(Replacements.damageByMacros(expansion.text()), from, to);
        parts.append(replaces ? Replacements.apply(expanded) : expanded);
    }

    private void addProtected(Passthroughs.Pass pass) {
        MappedText content = text.mappedText().slice(pass.contentStart(), pass.contentEnd());
        content = pass.isMacro() ? Cell.MACRO.unescapeOwn(content) : content;
        if (pass.subs().contains(Sub.ATTRIBUTES)) {
            unknown = unknown == null ? text.scope().expand(content.text()).unknown() : unknown;
            content = text.scope().placed(content);
        }
        parts.append(pass.subs().contains(Sub.SPECIAL_CHARACTERS) ? content : HtmlText.unescapeAttribute(content));
    }

    private void note(@Nullable String found, int from, int to) {
        if (damage == null && found != null) {
            damage = Replacements.mangled(found).at(text.mappedText().span(from, to));
        }
    }

    /** JSON arguments whose first bracket was taken for the start of the label, with the real label still to come. */
    private boolean isCutAtBracket(String meant, int linkEnd) {
        int next = linkEnd;
        while (next < raw.length() && "]}\",".indexOf(raw.charAt(next)) >= 0) {
            next++;
        }
        return raw.startsWith("[", next)
                && linkEnd > end
                && (meant.endsWith("?") || meant.endsWith("=") || meant.endsWith(":"));
    }

    /** A pair of {@code ++} only works where no other {@code ++} can take one of its marks. */
    private String wrapped(String meant) {
        boolean strayPlus = meant.contains("++")
                || meant.endsWith("+")
                || passthroughs.hasStrayPlus()
                || (spilt && raw.startsWith("++", start));
        return strayPlus ? "pass:c[" + meant.replace("]", "\\]") + "]" : "++" + meant + "++";
    }
}
