package org.cmdlink.internal.catalog;

import java.util.HashSet;
import java.util.Set;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * A named set of ids, such as all views. A parameter of type {@code id} accepts the members of one set.
 *
 * @param noun what a member is called in messages, such as "export wizard"
 */
public record IdSet(String name, String noun, Set<String> ids, Lazy<SpellingSuggester> spelling) {
    public static IdSet of(String name, String noun, Set<String> ids) {
        return new IdSet(name, noun, ids, Lazy.of(() -> SpellingSuggester.of(ids)));
    }

    static IdSet empty(String name, String noun) {
        return of(name, noun, new HashSet<>());
    }
}
