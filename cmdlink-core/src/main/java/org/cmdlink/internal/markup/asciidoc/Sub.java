package org.cmdlink.internal.markup.asciidoc;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The substitutions of Asciidoctor that bear on links. */
enum Sub {
    SPECIAL_CHARACTERS,
    QUOTES,
    ATTRIBUTES,
    REPLACEMENTS,
    MACROS,
    /** Comes with the macros, but runs before all others, so it does not reach the value of an attribute. */
    PASSTHROUGHS;

    static final Set<Sub> NORMAL = Collections.unmodifiableSet(EnumSet.allOf(Sub.class));
    static final Set<Sub> VERBATIM = Set.of(SPECIAL_CHARACTERS);
    static final Set<Sub> NONE = Set.of();

    /** Without the escaping of special characters, text is raw HTML. */
    static boolean mayYieldLinks(Set<Sub> subs) {
        return subs.contains(MACROS) || !subs.contains(SPECIAL_CHARACTERS);
    }

    /** Applies a block's {@code subs} attribute, which replaces the defaults or adds to and takes from them. */
    static Set<Sub> resolve(@Nullable String list, Set<Sub> defaults) {
        if (list == null) {
            return defaults;
        }
        Set<Sub> subs = EnumSet.noneOf(Sub.class);
        String[] items = list.replace(" ", "").split(",", -1);
        if (items[0].contains("+") || items[0].startsWith("-")) {
            subs.addAll(defaults);
        }
        for (String item : items) {
            Set<Sub> named = named(item.replace("+", "").replace("-", ""));
            if (item.startsWith("-")) {
                subs.removeAll(named);
            } else {
                subs.addAll(named);
            }
        }
        return subs;
    }

    /** The substitutions of {@code pass:list[…]}, as a set that may be changed. */
    static Set<Sub> inline(String list) {
        return resolve(list, NONE);
    }

    private static Set<Sub> named(String name) {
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
