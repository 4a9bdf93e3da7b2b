package org.cmdlink.internal.host.vscode.check;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.Namespace;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.PrefixOwnership;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/** The settings of VS Code and of the extensions that were read. No catalog lists those of others, so none is an error. */
record SettingKeyCheck(CommandIndex index) {

    /** A member below a key is a part of that setting's value. */
    Optional<Mistake> check(String key) {
        boolean known = index.isExternal(key)
                || Stream.iterate(
                                key,
                                part -> !part.isEmpty(),
                                part -> part.substring(0, Math.max(0, part.lastIndexOf('.'))))
                        .anyMatch(part -> sets().anyMatch(keys -> keys.contains(part)));
        if (known || key.isEmpty()) {
            return Optional.empty();
        }
        SpellingSuggester spelling = SpellingSuggester.of(sets().flatMap(Set::stream)
                .filter(other -> PrefixOwnership.prefix(other).equalsIgnoreCase(PrefixOwnership.prefix(key)))
                .toList());
        Mistake mistake = namespaceOf(key)
                .filter(namespace ->
                        !namespace.shared() || spelling.nearMiss(key).isPresent())
                .map(namespace -> Mistake.of(
                                Rule.UNKNOWN_ID,
                                "unknown setting " + Phrases.quote(key)
                                        + (index.findInAnyCatalog(key).isPresent()
                                                ? ": it is declared, but as a command"
                                                : ""))
                        .withAdvice(namespace.owner() + " declares no such key in 'contributes.configuration'"))
                .orElseGet(
                        () -> Mistake.of(
                                        Rule.UNVERIFIED,
                                        "can't verify the setting " + Phrases.quote(key)
                                                + ": nothing that was read declares it")
                                .withAdvice(
                                        "list it under 'external' in cmdlink.yaml, or name the package.json that declares it in the setting 'imports'"));
        return Optional.of(mistake.withSuggestion(spelling.nearest(key)));
    }

    /** A word of a search is only wrong if it has the look of one of the project's keys, and finds none. */
    Optional<Mistake> checkPart(String word) {
        String wanted = word.toLowerCase(Locale.ROOT);
        return namespaceOf(word).isEmpty()
                        || sets().flatMap(Set::stream)
                                .anyMatch(key -> key.toLowerCase(Locale.ROOT).contains(wanted))
                ? Optional.empty()
                : check(word);
    }

    Stream<Set<String>> sets() {
        return Stream.concat(
                index.facts(VsCodeExtension.class).stream()
                        .map(extension -> extension.contributions().settings()),
                Stream.of(BuiltInLists.SETTINGS)
                        .filter(unused -> index.uses(BuiltInLists.NAME))
                        .map(Lazy::get));
    }

    private Optional<Namespace> namespaceOf(String key) {
        String prefix = PrefixOwnership.prefix(key);
        List<VsCodeExtension> extensions = index.facts(VsCodeExtension.class);
        return extensions.stream()
                .filter(extension ->
                        PrefixOwnership.prefixes(extension.contributions().settings())
                                        .contains(prefix)
                                && !BuiltInLists.SETTING_PREFIXES.get().contains(prefix))
                .map(extension -> new PrefixOwnership(extensions).namespace(prefix, extension))
                .max(Comparator.comparing(Namespace::shared));
    }
}
