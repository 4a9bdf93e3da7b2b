package org.cmdlink.internal.check;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.spelling.Spelling;
import org.cmdlink.internal.syntax.Fault;
import org.cmdlink.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Judges a name that is not declared. In a closed catalog that is an error. Otherwise it is one only where cmdlink can
 * know: if the name is that of another kind of thing, or lies in a namespace whose owner was read.
 */
record Unknowns(CommandIndex index) {
    private static final int NEAR_MISS_EDITS = 2;
    private static final String HOW_TO_DECLARE =
            "name the manifest, folder or jar that declares it in 'imports', or list it under 'external', in cmdlink.yaml; in Maven, 'scanDependencies' reads dependency jars";

    Optional<Fault> command(CommandName name, boolean hostId) {
        String text = name.toString();
        CodeSearch.Trace trace = index.isExternal(text) ? CodeSearch.Trace.LITERAL : traceInCode(text);
        if (trace == CodeSearch.Trace.LITERAL) {
            return Optional.empty();
        }
        Optional<String> near = hostId ? index.ids().nearest(text) : index.meantName(name.id(), text);
        String catalog = name.catalog();
        if (!catalog.isEmpty() && !index.catalogs().contains(catalog)) {
            Fault fault = index.isClosed()
                    ? Fault.of(Rule.UNKNOWN_CATALOG, "unknown catalog " + Words.quote(catalog))
                    : unverified("the catalog " + Words.quote(catalog));
            return Optional.of(fault.suggesting(Spelling.of(index.catalogs()).nearest(catalog))
                    .orAdvising(
                            index.findInAnyCatalog(catalog).isPresent()
                                    ? "that is a command, and only a catalog's name stands before a colon"
                                    : "declare it under 'catalogs' in cmdlink.yaml"));
        }
        Optional<String> elsewhere = asOtherKind(text, null);
        boolean certain = index.isClosed()
                || !catalog.isEmpty()
                || elsewhere.isPresent()
                || (trace == CodeSearch.Trace.NONE && isOwned(text, index::ids));
        Fault fault = certain
                ? Fault.of(Rule.UNKNOWN_COMMAND, "unknown command " + Words.quote(text) + elsewhere.orElse(""))
                : unverified("the command " + Words.quote(text));
        return Optional.of(
                certain ? fault.suggesting(near).orAdvising(ownerOrHowToDeclare(text)) : fault.suggesting(near));
    }

    Optional<Fault> id(String setName, String id) {
        IdSet set = index.set(setName).orElseThrow();
        if (set.ids().contains(id) || index.isExternal(id)) {
            return Optional.empty();
        }
        Optional<String> elsewhere = asOtherKind(id, set)
                .or(() -> index.findInAnyCatalog(id).map(command -> ": it is declared, but as a command"));
        Optional<String> near = set.spelling().get().nearest(id);
        String subject =
                set.noun() + " " + Words.quote(id) + (set.noun().equals("id") ? " in the set '" + setName + "'" : "");
        if (index.isClosed() || elsewhere.isPresent() || id.isEmpty() || isOwned(id, set.spelling())) {
            Fault fault = Fault.of(Rule.UNKNOWN_ID, "unknown " + subject + elsewhere.orElse(""))
                    .suggesting(near);
            return Optional.of(elsewhere.isPresent() ? fault : fault.orAdvising(ownerOrHowToDeclare(id)));
        }
        return Optional.of(unverified("the " + subject).suggesting(near));
    }

    private CodeSearch.Trace traceInCode(String id) {
        return index.facts(CodeSearch.class).stream()
                .map(code -> code.find(id))
                .max(Comparator.naturalOrder())
                .orElse(CodeSearch.Trace.NONE);
    }

    private Optional<String> asOtherKind(String id, @Nullable IdSet wanted) {
        return index.sets().stream()
                .filter(set -> (wanted == null || !set.name().equals(wanted.name()))
                        && set.ids().contains(id))
                .findFirst()
                .map(set -> ": it is declared, but "
                        + (set.noun().equals("id")
                                ? "in the set '" + set.name() + "'"
                                : "as " + Words.withArticle(set.noun())));
    }

    private boolean isOwned(String id, Supplier<Spelling> known) {
        return index.namespaceOf(id)
                .filter(namespace -> !namespace.shared()
                        || known.get().nearest(id, NEAR_MISS_EDITS).isPresent())
                .isPresent();
    }

    private String ownerOrHowToDeclare(String id) {
        return index.namespaceOf(id)
                .map(namespace -> namespace.owner() + " owns '" + namespace.prefix()
                        + "' and does not declare it; if it lives elsewhere, list it under 'external' in cmdlink.yaml")
                .orElse("declare or import it, or list it under 'external', in cmdlink.yaml");
    }

    private static Fault unverified(String subject) {
        return Fault.of(Rule.UNVERIFIED, "can't verify " + subject + ": nothing that was read declares it")
                .advising(HOW_TO_DECLARE);
    }
}
