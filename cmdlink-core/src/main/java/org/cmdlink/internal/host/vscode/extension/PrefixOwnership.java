package org.cmdlink.internal.host.vscode.extension;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Namespace;

/** Which of the extensions that were read owns the first segment of an id, and whether one that was not read may share it. */
public record PrefixOwnership(List<VsCodeExtension> extensions) {
    private static final Set<String> FILLERS = Set.of("vscode", "vs", "code", "extension", "");

    /** The first segments of some ids, each with its dot. */
    public static Set<String> prefixes(Collection<String> ids) {
        return ids.stream()
                .filter(id -> id.indexOf('.') > 0)
                .map(PrefixOwnership::prefix)
                .collect(Collectors.toSet());
    }

    /** Empty for an id without a dot. */
    public static String prefix(String id) {
        return id.substring(0, id.indexOf('.') + 1);
    }

    public Namespace namespace(String prefix, VsCodeExtension owner) {
        String word = String.join("", words(prefix));
        return new Namespace(
                prefix,
                "the extension " + owner.id(),
                owner.dependencies().stream().anyMatch(other -> mayShare(other, word, owner))
                        ? Namespace.Ownership.SHARED
                        : Namespace.Ownership.ALL);
    }

    /** As {@code redhat.java} does {@code java.}. All that is built in or was read is known, and {@code kiln-tools} adds to {@code kiln}. */
    private boolean mayShare(String dependency, String word, VsCodeExtension owner) {
        List<String> publisher = words(prefix(dependency));
        List<String> name = words(dependency.substring(dependency.indexOf('.') + 1));
        List<String> own = words(owner.name());
        boolean known = dependency.startsWith("vscode.")
                || extensions.stream().anyMatch(read -> read.id().equalsIgnoreCase(dependency));
        boolean addsToOwner = !own.isEmpty() && name.size() > own.size() && name.containsAll(own);
        return !known
                && !addsToOwner
                && (name.contains(word)
                        || String.join("", name).equals(word)
                        || String.join("", publisher).equals(word));
    }

    private static List<String> words(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT).split("[^a-z0-9]", -1))
                .filter(word -> !FILLERS.contains(word))
                .toList();
    }
}
