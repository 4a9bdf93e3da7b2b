package org.cmdlink.internal.markup.asciidoc;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Asciidoctor substitutions that affect links.
 *
 * <p>Mirrors {@code Asciidoctor::Substitutors#resolve_subs} in Asciidoctor 2.0.26.
 */
enum Substitution {
    SPECIAL_CHARACTERS,
    QUOTES,
    ATTRIBUTES,
    REPLACEMENTS,
    MACROS,

    /**
     * Extracts passthroughs. It is enabled with {@link #MACROS} but runs first, so it never sees an attribute's value.
     */
    PASSTHROUGHS;

    static final Set<Substitution> NORMAL = Collections.unmodifiableSet(EnumSet.allOf(Substitution.class));
    static final Set<Substitution> VERBATIM = Set.of(SPECIAL_CHARACTERS);
    static final Set<Substitution> NONE = Set.of();

    /**
     * Returns whether text with these substitutions can hold links: as macros, or as raw HTML if special characters are
     * not escaped.
     */
    static boolean mayYieldLinks(Set<Substitution> subs) {
        return subs.contains(MACROS) || !subs.contains(SPECIAL_CHARACTERS);
    }

    /**
     * Applies a block's {@code subs} attribute, which either replaces the defaults ({@code quotes,macros}) or modifies
     * them ({@code +macros,-quotes}). Returns the defaults if the list is null.
     */
    static Set<Substitution> resolve(@Nullable String list, Set<Substitution> defaults) {
        if (list == null) {
            return defaults;
        }
        Set<Substitution> subs = EnumSet.noneOf(Substitution.class);
        String[] items = list.replace(" ", "").split(",", -1);
        if (items[0].contains("+") || items[0].startsWith("-")) {
            subs.addAll(defaults);
        }
        for (String item : items) {
            Set<Substitution> named = named(item.replace("+", "").replace("-", ""));
            if (item.startsWith("-")) {
                subs.removeAll(named);
            } else {
                subs.addAll(named);
            }
        }
        return subs;
    }

    /** Returns the substitutions of {@code pass:list[…]} as a mutable set. */
    static Set<Substitution> forPassMacro(String list) {
        return resolve(list, NONE);
    }

    private static Set<Substitution> named(String name) {
        return switch (name) {
            case "normal", "n" -> NORMAL;
            case "verbatim", "v", "specialchars", "specialcharacters", "c" -> VERBATIM;
            case "quotes", "q" -> Set.of(QUOTES);
            case "attributes", "a" -> Set.of(ATTRIBUTES);
            case "replacements", "r" -> Set.of(REPLACEMENTS);
            case "macros", "m" -> Set.of(MACROS, PASSTHROUGHS);
            default -> NONE;
        };
    }
}
