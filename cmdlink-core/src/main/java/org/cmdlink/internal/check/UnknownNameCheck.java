package org.cmdlink.internal.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.IdCorrector;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.jspecify.annotations.Nullable;

/**
 * Judges a name that is not declared. In a closed catalog that is an error. Otherwise it is one only where cmdlink can
 * know: if the name is that of another kind of thing, or lies in a namespace whose owner was read.
 */
public record UnknownNameCheck(CommandIndex index) {
    private static final int SHORT_SEGMENT = 4;
    private static final String EXTERNAL = "list it under 'external' in cmdlink.yaml";

    /** Takes whether the name is a host's id, which has no catalog. */
    public Optional<Mistake> command(CommandName name, boolean hostId) {
        String text = name.toString();
        CodeSearch.Evidence trace = index.isExternal(text) ? CodeSearch.Evidence.LITERAL : traceInCode(text);
        if (trace == CodeSearch.Evidence.LITERAL) {
            return Optional.empty();
        }
        Optional<String> meant = index.facts(IdCorrector.class).stream()
                .filter(unused -> hostId)
                .flatMap(slips -> slips.meant(text, index).stream())
                .findFirst();
        if (meant.isPresent()) {
            return Optional.of(Mistake.of(Rule.UNKNOWN_COMMAND, "unknown command " + Phrases.quote(text))
                    .withSuggestion(meant));
        }
        Optional<String> near = (hostId ? index.ids().nearest(text) : index.meantName(name.id(), text))
                .filter(other -> isRelated(text, other));
        String catalog = name.catalog();
        if (!catalog.isEmpty() && !index.catalogs().contains(catalog)) {
            Mistake mistake = index.isClosed()
                    ? Mistake.of(Rule.UNKNOWN_CATALOG, "unknown catalog " + Phrases.quote(catalog))
                    : unverified("the catalog " + Phrases.quote(catalog));
            return Optional.of(mistake.withSuggestion(
                            SpellingSuggester.of(index.catalogs()).nearest(catalog))
                    .withFallbackAdvice(
                            index.findInAnyCatalog(catalog).isPresent()
                                    ? "that is a command, and only a catalog's name stands before a colon"
                                    : index.isClosed()
                                            ? "declare it under 'catalogs' in cmdlink.yaml"
                                            : "list '" + catalog + ":*' under 'external' in cmdlink.yaml"));
        }
        Optional<String> elsewhere = asOtherKind(text, null);
        Optional<Namespace> namespace = index.namespaceOf(text)
                .or(() -> index.facts(CodeSearch.class).stream()
                        .flatMap(code -> code.namespaceOf(text).stream())
                        .findFirst());
        boolean certain = (index.isClosed() && trace != CodeSearch.Evidence.CALLED)
                || !catalog.isEmpty()
                || elsewhere.isPresent()
                || (trace == CodeSearch.Evidence.NONE && isOwned(namespace, text, index::ids));
        Mistake mistake = certain
                ? Mistake.of(Rule.UNKNOWN_COMMAND, "unknown command " + Phrases.quote(text) + elsewhere.orElse(""))
                : unverified("the command " + Phrases.quote(text));
        return Optional.of(
                certain
                        ? mistake.withSuggestion(near).withFallbackAdvice(ownerOrHowToDeclare(namespace))
                        : mistake.withSuggestion(near));
    }

    /** Judges a value that should be in a set. */
    public Optional<Mistake> id(String setName, String id) {
        IdSet set = index.set(setName).orElseThrow();
        if (set.ids().contains(id) || index.isExternal(id)) {
            return Optional.empty();
        }
        Optional<String> elsewhere = asOtherKind(id, set)
                .or(() -> index.findInAnyCatalog(id).map(command -> ": it is declared, but as a command"));
        Optional<String> near = set.spelling().get().nearest(id).filter(other -> isRelated(id, other));
        String subject =
                set.noun() + " " + Phrases.quote(id) + (set.noun().equals("id") ? " in the set '" + setName + "'" : "");
        if (index.isClosed()
                || elsewhere.isPresent()
                || id.isEmpty()
                || isOwned(index.namespaceOf(id), id, set.spelling())) {
            Mistake mistake = Mistake.of(Rule.UNKNOWN_ID, "unknown " + subject + elsewhere.orElse(""))
                    .withSuggestion(near);
            return Optional.of(
                    elsewhere.isPresent()
                            ? mistake
                            : mistake.withFallbackAdvice(ownerOrHowToDeclare(index.namespaceOf(id))));
        }
        return Optional.of(unverified("the " + subject).withSuggestion(near));
    }

    private CodeSearch.Evidence traceInCode(String id) {
        return index.facts(CodeSearch.class).stream()
                .map(code -> code.find(id))
                .max(Comparator.naturalOrder())
                .orElse(CodeSearch.Evidence.NONE);
    }

    private Optional<String> asOtherKind(String id, @Nullable IdSet wanted) {
        return index.sets().stream()
                .filter(set -> (wanted == null || !set.name().equals(wanted.name()))
                        && set.ids().contains(id))
                .findFirst()
                .map(set -> ": it is declared, but "
                        + (set.noun().equals("id")
                                ? "in the set '" + set.name() + "'"
                                : "as " + Phrases.withArticle(set.noun())));
    }

    private boolean isOwned(Optional<Namespace> around, String id, Supplier<SpellingSuggester> known) {
        return around.filter(namespace -> !namespace.shared()
                        || known.get()
                                .nearMiss(id)
                                .filter(other -> isRelated(id, other))
                                .isPresent())
                .isPresent();
    }

    private String ownerOrHowToDeclare(Optional<Namespace> around) {
        return around.map(namespace -> namespace.owner() + " owns '" + namespace.prefix()
                        + "' and does not declare it; if it lives elsewhere, " + EXTERNAL)
                .orElse(
                        index.isClosed()
                                ? "declare or import it, or list it under 'external', in cmdlink.yaml"
                                : howToSettle());
    }

    /** To declare or import it in cmdlink.yaml would close the catalog, and make errors of all other unknown names. */
    private String howToSettle() {
        return EXTERNAL + ", or name the " + index.declarer() + " that declares it in the setting 'imports'";
    }

    /** Bundles such as org.eclipse.jdt and org.eclipse.cdt are an edit apart, and so are their ids. */
    private boolean isRelated(String wrong, String other) {
        Optional<Namespace> namespace = index.namespaceOf(wrong);
        String[] segments = wrong.split("\\.", -1);
        int differing = Arrays.mismatch(segments, other.split("\\.", -1));
        if (segments.length < 4 || differing < 0 || differing >= segments.length - 1 || wrong.equalsIgnoreCase(other)) {
            return true;
        }
        return namespace.isPresent()
                ? namespace.equals(index.namespaceOf(other))
                : segments[differing].length() > SHORT_SEGMENT;
    }

    private Mistake unverified(String subject) {
        return Mistake.of(Rule.UNVERIFIED, "can't verify " + subject + ": nothing that was read declares it")
                .withAdvice(howToSettle());
    }
}
