package org.cmdlink.internal.markup.asciidoc;

import java.util.Set;
import org.cmdlink.internal.text.MappedText;

/**
 * The inline text of an AsciiDoc block, title or table cell, with the context that is needed to interpret it.
 *
 * @param subs the substitutions that apply to the text
 * @param prose whether the text is prose rather than code; a mistyped command link is only reported in prose
 */
record InlineText(
        MappedText mappedText, Set<Substitution> subs, AttributeScope scope, EscapeContext escapes, boolean prose) {
    String raw() {
        return mappedText.text();
    }

    boolean has(Substitution substitution) {
        return subs.contains(substitution);
    }

    /** Expands the attribute references in a part of this text, if the attributes substitution applies to it. */
    AttributeScope.Expansion expand(String part) {
        return has(Substitution.ATTRIBUTES) ? scope.expand(part) : new AttributeScope.Expansion(part, null);
    }

    /** Expands references as {@link #expand} does, and keeps the source position of each character. */
    MappedText expandMapped(MappedText part) {
        return has(Substitution.ATTRIBUTES) ? scope.expandMapped(part) : part;
    }

    boolean isCompatMode() {
        return scope.get("compat-mode") != null;
    }
}
