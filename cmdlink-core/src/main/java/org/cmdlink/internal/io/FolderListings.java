package org.cmdlink.internal.io;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Caches folder listings, and uses them to check that a path exists with exactly the given letter case. The file
 * systems of Windows and macOS would ignore the case.
 */
public final class FolderListings {
    private final Map<Path, Listing> listings = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> archives = new ConcurrentHashMap<>();
    private final Map<Path, Boolean> existing = new ConcurrentHashMap<>();

    private record Listing(Map<String, Path> entries, Lazy<SpellingSuggester> spelling) {}

    /**
     * Returns whether a path from a setting or a catalog exists. A relative path must have the exact letter case, so that
     * it also works on Linux. An absolute path belongs to one machine anyway.
     */
    public static boolean existsAsWritten(Path folder, String text) {
        Path path = PathText.resolve(folder, text);
        if (!Files.exists(path)) {
            return false;
        }
        boolean isAbsolute = path.equals(PathText.resolve(folder.resolve("any"), text));
        return isAbsolute || new FolderListings().exists(folder, path);
    }

    /** Returns a folder's entries, sorted. The list is empty if the folder can't be listed. */
    public List<Path> entries(Path folder) {
        return listing(folder).entries.values().stream().sorted(PathText.ORDER).toList();
    }

    /** Returns the entry names of a jar or zip file, or an empty set if it is missing or corrupt. */
    public Set<String> archiveEntries(Path archive) {
        return archives.computeIfAbsent(archive, unused -> Set.copyOf(Archives.entries(archive)));
    }

    /**
     * Returns whether a path exists. The letter case is checked for each segment that leads there from {@code folder}.
     */
    public boolean exists(Path folder, Path path) {
        Path current = folder;
        for (String segment : segments(folder, path)) {
            current = segment.equals("..")
                    ? current.getParent()
                    : listing(current).entries.get(toNfc(segment));
            if (current == null) {
                return false;
            }
        }
        return existing.computeIfAbsent(current, Files::exists);
    }

    /**
     * Suggests an existing path for a missing one by correcting typos in each segment, such as {@code docs/guide.md}
     * for {@code doc/giude.md}. Returns empty if there is no such path.
     */
    public Optional<Path> nearest(Path folder, Path path) {
        Path current = folder;
        for (String segment : segments(folder, path)) {
            Listing listing = listing(current);
            Path exact = segment.equals("..") ? current.getParent() : listing.entries.get(toNfc(segment));
            current = exact != null
                    ? exact
                    : listing.spelling
                            .get()
                            .nearest(toNfc(segment), segment.length() > 8 ? 2 : 1)
                            .map(listing.entries::get)
                            .orElse(null);
            if (current == null) {
                return Optional.empty();
            }
        }
        return Optional.of(current).filter(Files::exists);
    }

    /** Returns the folders that have been listed. A new or deleted entry in one of them may change a result. */
    public Set<Path> listedFolders() {
        return Set.copyOf(listings.keySet());
    }

    private static List<String> segments(Path folder, Path path) {
        String relative = PathText.relative(folder, path);
        return relative.isEmpty() ? List.of() : List.of(relative.split("/", -1));
    }

    private Listing listing(Path folder) {
        return listings.computeIfAbsent(folder, unused -> {
            Map<String, Path> entries = new HashMap<>();
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                stream.forEach(entry -> entries.put(toNfc(PathText.name(entry)), entry));
            } catch (IOException e) {
                // A path that is not a folder, or can't be listed, has no entries to link to.
            }
            return new Listing(entries, Lazy.of(() -> SpellingSuggester.of(entries.keySet())));
        });
    }

    /** Normalizes a name to NFC, because macOS may store an accent separately from its letter. */
    private static String toNfc(String name) {
        return Encoding.isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
