package org.cmdlink.internal.markup.asciidoc;

import java.util.BitSet;
import java.util.List;
import org.cmdlink.internal.markup.Flaw;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Span;
import org.jspecify.annotations.Nullable;

/** The destination of one of Asciidoctor's own links: what its author meant, and what the substitutions do to it. */
final class Destination {
    static final String ENCODE_ADVICE = "percent-encode those characters, as %2D%2D for --";

    private final Text text;
    private final String raw;
    private final Passthroughs passthroughs;
    private final Quotes quotes;
    private final BitSet spills;
    private final int start;
    private final StringBuilder href = new StringBuilder();
    private int end;
    private boolean spilt;
    private @Nullable String damage;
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
        read(limit);
    }

    static @Nullable Flaw unresolved(@Nullable String attribute) {
        return attribute == null
                ? null
                : new Flaw(
                        Flaw.Kind.UNRESOLVED,
                        "the attribute {" + attribute + "} is not set here, so the link can't be checked",
                        "define it in the document, or give it in the 'attributes' setting",
                        List.of());
    }

    String href() {
        return href.toString();
    }

    int end() {
        return end;
    }

    Span span() {
        return text.excerpt().span(start, end);
    }

    /** Whether it shares a passthrough with the text around it. */
    boolean isSpilt() {
        return spilt;
    }

    /** What keeps the link between two indexes from arriving, if anything. */
    @Nullable
    Flaw flaw(int linkStart, int linkEnd) {
        String meant = href();
        if (isCutAtBracket(meant, linkEnd)) {
            return mangled(
                    "Asciidoctor ends the destination at its first '['",
                    "write [ and ] in it as %5B and %5D",
                    List.of());
        }
        String found = damage;
        if (found == null && quotes.isMark(end) && end < linkEnd) {
            return mangled(
                    "Asciidoctor takes the label for the roles of the formatted text after it",
                    "put a space or {empty} after the link",
                    List.of());
        }
        if (found == null && meant.contains("\"")) {
            found = "Asciidoctor does not escape the '\"' in this destination, which then ends the href";
        }
        if (found == null) {
            return unresolved(unknown);
        }
        if (!text.has(Sub.PASSTHROUGHS) || !text.expand(span().text()).text().equals(span().text())) {
            return mangled(found, ENCODE_ADVICE, List.of());
        }
        String safe = wrapped(meant.replace("\"", "%22"));
        String replacement = linkStart == start ? "link:" + safe + (linkEnd == end ? "[]" : "") : safe;
        try {
            String advice = "protect it: link:" + (safe.startsWith("++") ? "++…++" : "pass:c[…]") + "[label]"
                    + (meant.contains("\"") ? ", with %22 for each quote" : "");
            return mangled(found, advice, List.of(span().replaceWith(text.cell().escape(replacement))));
        } catch (UnwritableException e) {
            return mangled(found, ENCODE_ADVICE, List.of());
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
                note("Asciidoctor takes '" + pass.mark()
                        + "' for the mark of a passthrough, and drops it from the destination");
            } else if (quotes.isMark(end)) {
                note("Asciidoctor takes '" + raw.charAt(end) + "' in this destination for a formatting mark");
            }
            end++;
        }
        addOpen(open, end);
        if (spilt && href.length() > 4 && href.indexOf("++") == 0 && href.lastIndexOf("++") == href.length() - 2) {
            href.delete(href.length() - 2, href.length()).delete(0, 2);
        }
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
        boolean replaces = text.has(Sub.REPLACEMENTS);
        note(replaces ? Replacements.damage(expansion.text()) : null);
        note(Replacements.damageByMacros(expansion.text()));
        href.append(replaces ? Replacements.apply(expansion.text()) : expansion.text());
    }

    private void addProtected(Passthroughs.Pass pass) {
        String content = raw.substring(pass.contentStart(), pass.contentEnd());
        content = pass.isMacro() ? content.replace("\\]", "]") : content;
        if (pass.subs().contains(Sub.ATTRIBUTES)) {
            Scope.Expansion expansion = text.scope().expand(content);
            unknown = unknown == null ? expansion.unknown() : unknown;
            content = expansion.text();
        }
        href.append(pass.subs().contains(Sub.SPECIAL_CHARACTERS) ? content : Html.unescapeAttribute(content));
    }

    private void note(@Nullable String found) {
        damage = damage == null ? found : damage;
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

    private static Flaw mangled(String message, String advice, List<Edit> repair) {
        return new Flaw(Flaw.Kind.MANGLED, message, advice, repair);
    }
}
