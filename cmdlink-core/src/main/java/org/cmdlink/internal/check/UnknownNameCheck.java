package org.cmdlink.internal.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CodeSearch;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.IdSet;
import org.cmdlink.internal.catalog.IncompleteList;
import org.cmdlink.internal.catalog.NamesInSource;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.catalog.RemovedName;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;
import org.jspecify.annotations.Nullable;

/**
 * Decides how to report a command name or an id that is not declared. In a closed catalog it is an error. Otherwise it
 * is an error only if cmdlink can be sure, for example because the name was removed, is declared as another kind of thing, or lies
 * in a namespace whose owner was read. Any other name is reported as unverified.
 */
public record UnknownNameCheck(CommandIndex index) {
    private static final int SEGMENTS_OF_LONG_ID = 4;
    private static final int LONGEST_ABBREVIATION = 4;
    private static final String EXTERNAL_ADVICE = "list it under 'external' in cmdlink.yaml";
    private static final String EXPORT_ADVICE =
            "the application does not export it; change the link, or declare it with @LinkCommand or in a class under 'providers'";

    /**
     * Returns the mistake of calling a command that is not in the catalog, or nothing if the command exists elsewhere.
     *
     * @param hostId whether the name comes from a host's own syntax, in which it has no catalog part
     */
    public Optional<Mistake> checkCommand(CommandName name, boolean hostId) {
        String text = name.toString();
        if (index.isExternal(text)) {
            return Optional.empty();
        }
        Optional<CommandSpec> description = index.findDescriptionOnly(name);
        if (description.isPresent()) {
            return Optional.of(
                    Mistake.of(
                                    Rule.UNKNOWN_COMMAND,
                                    "unknown command " + Phrases.quote(text) + ": "
                                            + description.get().origin().name()
                                            + " describes it, but the application's sources no longer have it")
                            .withSuggestion(
                                    Optional.ofNullable(description.get().replacedBy())
                                            .or(() -> index.suggestName(name.id(), text)))
                            .withAdvice(
                                    "restore the command in the sources, or change the link and remove the command from the catalog"));
        }
        CodeSearch.Finding inCode = findInCode(text);
        if (inCode.evidence() == CodeSearch.Evidence.REGISTERED) {
            return Optional.empty();
        }
        Optional<Mistake> removed = checkRemoved(Rule.UNKNOWN_COMMAND, "command", text);
        if (removed.isPresent()) {
            return removed;
        }
        Optional<String> corrected = hostId ? correctedId(text) : Optional.empty();
        if (corrected.isPresent()) {
            return Optional.of(Mistake.of(Rule.UNKNOWN_COMMAND, "unknown command " + Phrases.quote(text))
                    .withSuggestion(corrected));
        }
        if (!name.catalog().isEmpty() && !index.catalogs().contains(name.catalog())) {
            return Optional.of(unknownCatalog(name.catalog()));
        }
        return Optional.of(unknownCommand(name, hostId, inCode));
    }

    private Optional<String> correctedId(String id) {
        return index.services().idCorrectors().stream()
                .flatMap(corrector -> corrector.correct(id, index).stream())
                .findFirst();
    }

    private Mistake unknownCatalog(String catalog) {
        Mistake mistake = index.isClosed()
                ? Mistake.of(Rule.UNKNOWN_CATALOG, "unknown catalog " + Phrases.quote(catalog))
                : unverified(
                        "the catalog " + Phrases.quote(catalog),
                        "no catalog or manifest declares it",
                        adviceForUnverified());
        String advice;
        if (index.findInAnyCatalog(catalog).isPresent()) {
            advice = "that is a command, but the name before a colon must be a catalog's";
        } else if (usesExports()) {
            advice = EXPORT_ADVICE;
        } else if (index.isClosed()) {
            advice = "declare it under 'catalogs' in cmdlink.yaml";
        } else {
            advice = "list '" + catalog + ":*' under 'external' in cmdlink.yaml";
        }
        return mistake.withSuggestion(SpellingSuggester.of(index.catalogs()).nearest(catalog))
                .withFallbackAdvice(advice);
    }

    private Mistake unknownCommand(CommandName name, boolean hostId, CodeSearch.Finding inCode) {
        String text = name.toString();
        Optional<String> nearest = hostId ? index.idSuggester().nearest(text) : index.suggestName(name.id(), text);
        Optional<String> suggestion = nearest.filter(other -> mayHaveSameOwner(text, other));
        Optional<String> otherKind = describeOtherKind(text, null);
        Optional<Namespace> namespace = namespaceOfCommand(text);
        String subject = "the command " + Phrases.quote(text);
        boolean mayExist = inCode.evidence() == CodeSearch.Evidence.LIKELY
                || (inCode.evidence() == CodeSearch.Evidence.POSSIBLE && !index.isClosed());
        if (mayExist && otherKind.isEmpty() && name.catalog().isEmpty()) {
            return unverified(subject, inCode.reason(), inCode.advice()).withSuggestion(suggestion);
        }
        // Code that uses a command under a foreign prefix suggests that it exists, even if the catalog is closed.
        boolean isUsed = inCode.evidence() == CodeSearch.Evidence.USED;
        boolean missingFromClosedCatalog = index.isClosed() && !isUsed;
        boolean missingFromNamedCatalog = !name.catalog().isEmpty();
        if (missingFromClosedCatalog
                || missingFromNamedCatalog
                || isOwned(namespace, text, index::idSuggester)
                || otherKind.isPresent()) {
            String detail = otherKind.orElse(isUsed ? ": " + inCode.reason() : "");
            return Mistake.of(Rule.UNKNOWN_COMMAND, "unknown command " + Phrases.quote(text) + detail)
                    .withSuggestion(suggestion)
                    .withFallbackAdvice(adviceForUnknownCommand(namespace));
        }
        return unverified(subject, text, namespace).withSuggestion(suggestion);
    }

    private Optional<Namespace> namespaceOfCommand(String id) {
        Optional<Namespace> declared = index.namespaceOf(id);
        return index.services().codeSearches().stream()
                .flatMap(code -> code.namespaceOf(id).stream())
                .filter(inCode -> declared.isEmpty() || declared.get().prefix().equals(inCode.prefix()))
                .findFirst()
                .or(() -> declared);
    }

    /** Returns the mistake for an id that is not in the named set, or empty if the id is in the set or is external. */
    public Optional<Mistake> checkId(String setName, String id) {
        IdSet set = index.set(setName).orElseThrow();
        if (set.ids().contains(id) || index.isExternal(id)) {
            return Optional.empty();
        }
        Optional<Mistake> removed = checkRemoved(Rule.UNKNOWN_ID, set.noun(), id);
        if (removed.isPresent()) {
            return removed;
        }
        Optional<String> otherKind = describeOtherKind(id, set)
                .or(() -> index.findInAnyCatalog(id).map(command -> ": it is declared, but as a command"));
        Optional<String> suggestion = set.spelling().get().nearest(id).filter(other -> mayHaveSameOwner(id, other));
        String subject =
                set.noun() + " " + Phrases.quote(id) + (set.noun().equals("id") ? " in the set '" + setName + "'" : "");
        if (index.isClosed()
                || otherKind.isPresent()
                || id.isEmpty()
                || isOwned(index.namespaceOf(id), id, set.spelling())) {
            Mistake mistake = Mistake.of(Rule.UNKNOWN_ID, "unknown " + subject + otherKind.orElse(""))
                    .withSuggestion(suggestion);
            return Optional.of(
                    otherKind.isPresent()
                            ? mistake
                            : mistake.withFallbackAdvice(adviceForUnknown(index.namespaceOf(id))));
        }
        return Optional.of(
                unverified("the " + subject, id, index.namespaceOf(id)).withSuggestion(suggestion));
    }

    private Optional<Mistake> checkRemoved(Rule rule, String noun, String id) {
        return index.facts(RemovedName.class).stream()
                .filter(removed -> removed.id().equals(id))
                .findFirst()
                .map(removed -> Mistake.of(
                                rule, "the " + noun + " " + Phrases.quote(id) + " was removed from " + removed.owner())
                        .withAdvice(
                                "link to what has replaced it; if you build against a release that has it, name the "
                                        + index.declaringFileKind() + " in the setting 'imports'"));
    }

    private CodeSearch.Finding findInCode(String id) {
        return index.services().codeSearches().stream()
                .map(code -> code.find(id))
                .max(Comparator.comparing(CodeSearch.Finding::evidence))
                .orElse(CodeSearch.Finding.NONE);
    }

    /** Returns the end of a message that says which other set contains the id, or empty if none does. */
    private Optional<String> describeOtherKind(String id, @Nullable IdSet wanted) {
        return index.sets().stream()
                .filter(set -> (wanted == null || !set.name().equals(wanted.name()))
                        && set.ids().contains(id))
                .findFirst()
                .map(set -> ": it is declared, but "
                        + (set.noun().equals("id")
                                ? "in the set '" + set.name() + "'"
                                : "as " + Phrases.withArticle(set.noun())));
    }

    /**
     * Returns whether the namespace's owner would have to declare the id. In a shared namespace, that is only assumed
     * for a near miss of a known id.
     */
    private boolean isOwned(Optional<Namespace> idNamespace, String id, Supplier<SpellingSuggester> known) {
        return idNamespace
                .filter(namespace -> !namespace.isShared()
                        || known.get()
                                .nearMiss(id)
                                .filter(other -> mayHaveSameOwner(id, other))
                                .isPresent())
                .isPresent();
    }

    /** Where the source code decides which commands exist, declaring one in the catalog would not help. */
    private String adviceForUnknownCommand(Optional<Namespace> idNamespace) {
        if (idNamespace.isEmpty() && usesExports()) {
            return EXPORT_ADVICE;
        }
        return idNamespace.isEmpty() && !index.facts(NamesInSource.class).isEmpty()
                ? "the application's sources have no such command; change the link, or check the pattern under 'imports'"
                : adviceForUnknown(idNamespace);
    }

    private boolean usesExports() {
        return !index.facts(PackagedCatalog.class).isEmpty();
    }

    private String adviceForUnknown(Optional<Namespace> idNamespace) {
        return idNamespace
                .map(namespace -> namespace.owner() + " owns '" + namespace.prefix()
                        + "' and does not declare it; if it is declared elsewhere, " + EXTERNAL_ADVICE)
                .orElse(
                        index.isClosed()
                                ? "declare or import it, or list it under 'external', in cmdlink.yaml"
                                : adviceForUnverified());
    }

    /**
     * Returns advice for an unverified name. It does not suggest declaring or importing the name in
     * {@code cmdlink.yaml}, because that would close the catalog and turn all other unknown names into errors.
     */
    private String adviceForUnverified() {
        return EXTERNAL_ADVICE + ", or name the " + index.declaringFileKind()
                + " that declares it in the setting 'imports'";
    }

    /**
     * Returns whether two similar ids may belong to one owner, so that one can be a typo of the other. In a long dotted
     * id, the early segments name the owner: {@code com.acme.db.open} and {@code com.acme.dx.open} are one edit apart,
     * but come from different components.
     */
    private boolean mayHaveSameOwner(String wrong, String other) {
        String[] segments = wrong.split("\\.", -1);
        int differing = Arrays.mismatch(segments, other.split("\\.", -1));
        boolean ownersDiffer =
                segments.length >= SEGMENTS_OF_LONG_ID && differing >= 0 && differing < segments.length - 1;
        if (!ownersDiffer || wrong.equalsIgnoreCase(other)) {
            return true;
        }
        Optional<Namespace> namespace = index.namespaceOf(wrong);
        return namespace.isPresent()
                ? namespace.equals(index.namespaceOf(other))
                : segments[differing].length() > LONGEST_ABBREVIATION;
    }

    /** Explains that an id's owner is not known, or that the known owner shares its namespace. */
    private Mistake unverified(String subject, String id, Optional<Namespace> idNamespace) {
        if (idNamespace.isPresent()) {
            Namespace shared = idNamespace.get();
            String other = shared.sharedWith().isEmpty() ? "others" : shared.sharedWith();
            return unverified(
                    subject,
                    shared.owner() + " does not declare it, but " + other + " may have ids under '" + shared.prefix()
                            + "' too",
                    adviceForUnverified());
        }
        return index.facts(IncompleteList.class).stream()
                .filter(list -> list.mayHave(id))
                .findFirst()
                .map(list -> unverified(subject, list.reason(), "if it works there, " + EXTERNAL_ADVICE))
                .orElseGet(() -> unverified(
                        subject, "no catalog or manifest declares it or owns its prefix", adviceForUnverified()));
    }

    private static Mistake unverified(String subject, String reason, String advice) {
        return Mistake.of(Rule.UNVERIFIED, "can't verify " + subject + ": " + reason)
                .withAdvice(advice);
    }
}
