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
import org.cmdlink.internal.host.vscode.code.ExtensionCode;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.PrefixOwnership;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Checks a setting key against the settings of VS Code and of the extensions that were read. An unknown key is only an
 * error under a prefix that one of those extensions owns. Any other key may belong to another extension, so it is
 * reported as unverified.
 */
record SettingKeyCheck(CommandIndex index) {

    /**
     * Returns the mistake in a key, or empty if the key is known. If {@code a.b} is a setting, {@code a.b.c} is
     * accepted too, as a member of its value.
     */
    Optional<Mistake> check(String key) {
        boolean known = index.isExternal(key)
                || Stream.iterate(
                                key,
                                part -> !part.isEmpty(),
                                part -> part.substring(0, Math.max(0, part.lastIndexOf('.'))))
                        .anyMatch(part -> knownKeySets().anyMatch(keys -> keys.contains(part)));
        if (known || key.isEmpty()) {
            return Optional.empty();
        }
        SpellingSuggester spelling = SpellingSuggester.of(knownKeySets()
                .flatMap(Set::stream)
                .filter(other -> PrefixOwnership.prefix(other).equalsIgnoreCase(PrefixOwnership.prefix(key)))
                .toList());
        Mistake mistake = namespaceOf(key)
                .filter(namespace ->
                        !namespace.isShared() || spelling.nearMiss(key).isPresent())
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
                                        "can't verify the setting " + Phrases.quote(key) + ": " + reasonForDoubt(key))
                                .withAdvice(
                                        "list it under 'external' in cmdlink.yaml, or name the package.json that declares it in the setting 'imports'"));
        return Optional.of(mistake.withSuggestion(spelling.nearest(key)));
    }

    /**
     * Checks a search term, which may be any part of a key. It is only reported if it starts with a prefix of the
     * project's settings and no key contains it.
     */
    Optional<Mistake> checkSearchTerm(String term) {
        String lowerTerm = term.toLowerCase(Locale.ROOT);
        return namespaceOf(term).isEmpty()
                        || knownKeySets()
                                .flatMap(Set::stream)
                                .anyMatch(key -> key.toLowerCase(Locale.ROOT).contains(lowerTerm))
                ? Optional.empty()
                : check(term);
    }

    /** Returns the keys of each extension, followed by VS Code's own keys if the project uses its built-in catalog. */
    Stream<Set<String>> knownKeySets() {
        Stream<Set<String>> contributed = index.facts(VsCodeExtension.class).stream()
                .map(extension -> extension.contributions().settings());
        if (!index.isBuiltInEnabled(BuiltInLists.NAME)) {
            return contributed;
        }
        return Stream.concat(contributed, Stream.of(BuiltInLists.SETTINGS).map(Lazy::get));
    }

    private Optional<Namespace> namespaceOf(String key) {
        String prefix = PrefixOwnership.prefix(key);
        List<VsCodeExtension> extensions = index.facts(VsCodeExtension.class);
        return extensions.stream()
                .filter(extension ->
                        PrefixOwnership.prefixes(extension.contributions().settings())
                                        .contains(prefix)
                                && !BuiltInLists.SETTING_PREFIXES.get().contains(prefix))
                .map(extension ->
                        ExtensionCode.of(index).orElseThrow().ownership().namespaceOfSetting(key, extension))
                .max(Comparator.comparing(Namespace::isShared));
    }

    private String reasonForDoubt(String key) {
        return namespaceOf(key)
                .map(shared -> shared.owner() + " does not declare it, but " + shared.sharedWith()
                        + " may have settings under '" + shared.prefix() + "' too")
                .orElse(
                        BuiltInLists.SETTING_PREFIXES.get().contains(PrefixOwnership.prefix(key))
                                ? "it is not in cmdlink's list of VS Code's settings, to which other extensions may add"
                                : "no catalog or manifest declares it or owns its prefix");
    }
}
