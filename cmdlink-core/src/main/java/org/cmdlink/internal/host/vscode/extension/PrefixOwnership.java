package org.cmdlink.internal.host.vscode.extension;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Namespace;

/**
 * Decides whether an extension is the only owner of an id prefix, such as {@code java.}, or may share it with a
 * dependency whose manifest was not read.
 *
 * @param extensions the extensions whose manifests were read
 * @param companions the extensions that each one's code asks for, by its id; they count as its dependencies
 */
public record PrefixOwnership(List<VsCodeExtension> extensions, Map<String, Set<String>> companions) {
    private static final Set<String> GENERIC_WORDS = Set.of("vscode", "vs", "code", "extension", "");
    private static final Set<String> EDITIONS = Set.of("alpha", "beta", "preview", "nightly", "insiders");

    /** Returns the {@link #prefix prefixes} of the ids that have one. */
    public static Set<String> prefixes(Collection<String> ids) {
        return ids.stream()
                .filter(id -> id.indexOf('.') > 0)
                .map(PrefixOwnership::prefix)
                .collect(Collectors.toSet());
    }

    /** Returns an id's first segment with its dot, such as {@code java.}, or an empty string if the id has no dot. */
    public static String prefix(String id) {
        return id.substring(0, id.indexOf('.') + 1);
    }

    /** Returns an extension's namespace for a prefix. It is shared if a dependency may declare ids in it too. */
    public Namespace namespace(String prefix, VsCodeExtension owner) {
        String word = String.join("", words(prefix));
        String name = "the extension " + owner.id();
        return Stream.concat(owner.dependencies().stream(), companions.getOrDefault(owner.id(), Set.of()).stream())
                .filter(other -> mayShare(other, word, owner))
                .findFirst()
                .map(other -> new Namespace(prefix, name, Namespace.Ownership.SHARED, "the extension " + other))
                .orElse(new Namespace(prefix, name, Namespace.Ownership.ALL));
    }

    /**
     * Returns the namespace of a setting. Even under a shared prefix, an extension alone has the group of settings that is
     * named after it, such as {@code java.test.} for {@code vscode-java-test}.
     */
    public Namespace namespaceOfSetting(String key, VsCodeExtension owner) {
        List<String> name = words(owner.name());
        String group = String.join(".", name) + ".";
        return name.size() > 1 && key.startsWith(group)
                ? new Namespace(group, "the extension " + owner.id(), Namespace.Ownership.ALL)
                : namespace(prefix(key), owner);
    }

    /**
     * Returns whether a dependency may declare unknown ids under a prefix, because its name or publisher matches the
     * prefix, as {@code redhat.java} matches {@code java.}. Returns false for a dependency that is built in or was
     * read, since its ids are known, for an add-on to the owner, such as {@code kiln-tools} for {@code kiln},
     * and for another edition of the owner, such as {@code kiln-beta}.
     */
    private boolean mayShare(String dependency, String word, VsCodeExtension owner) {
        List<String> publisher = words(prefix(dependency));
        List<String> name = words(dependency.substring(dependency.indexOf('.') + 1));
        List<String> ownerName = words(owner.name());
        boolean known = dependency.startsWith("vscode.")
                || extensions.stream().anyMatch(read -> read.id().equalsIgnoreCase(dependency));
        boolean isAddOn = !ownerName.isEmpty() && name.size() > ownerName.size() && name.containsAll(ownerName);
        boolean isOtherEdition = prefix(dependency).equalsIgnoreCase(prefix(owner.id()))
                && withoutEdition(name).equals(withoutEdition(ownerName));
        return !known
                && !isAddOn
                && !isOtherEdition
                && (name.contains(word)
                        || String.join("", name).equals(word)
                        || String.join("", publisher).equals(word));
    }

    private static List<String> withoutEdition(List<String> words) {
        return words.stream().filter(word -> !EDITIONS.contains(word)).toList();
    }

    /** Splits a name into lower-case words, and drops generic ones such as {@code vscode}. */
    private static List<String> words(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT).split("[^a-z0-9]", -1))
                .filter(word -> !GENERIC_WORDS.contains(word))
                .toList();
    }
}
