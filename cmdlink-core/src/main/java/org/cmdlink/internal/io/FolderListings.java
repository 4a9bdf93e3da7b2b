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

/** Says whether files exist in just this letter case, which on Windows and macOS the file system does not. */
public final class FolderListings {
    private final Map<Path, Listing> listings = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> archives = new ConcurrentHashMap<>();
    private final Map<Path, Boolean> existing = new ConcurrentHashMap<>();

    private record Listing(Map<String, Path> entries, Lazy<SpellingSuggester> spelling) {}

    /** What is in a folder, sorted. */
    public List<Path> entries(Path folder) {
        return listing(folder).entries.values().stream().sorted().toList();
    }

    /** The names in a jar or a zip file. None if it is absent or broken. */
    public Set<String> zipped(Path archive) {
        return archives.computeIfAbsent(archive, unused -> Set.copyOf(Archives.entries(archive)));
    }

    /** Whether a path below a folder exists. */
    public boolean exists(Path folder, Path path) {
        Path reached = folder;
        for (String part : parts(folder, path)) {
            reached = part.equals("..")
                    ? reached.getParent()
                    : listing(reached).entries.get(composed(part));
            if (reached == null) {
                return false;
            }
        }
        return existing.computeIfAbsent(reached, Files::exists);
    }

    /** The existing path whose parts are each the same as those of a missing one, or near them. */
    public Optional<Path> nearest(Path folder, Path path) {
        Path reached = folder;
        for (String part : parts(folder, path)) {
            Listing listing = listing(reached);
            Path exact = part.equals("..") ? reached.getParent() : listing.entries.get(composed(part));
            reached = exact != null
                    ? exact
                    : listing.spelling
                            .get()
                            .nearest(composed(part), part.length() > 8 ? 2 : 1)
                            .map(listing.entries::get)
                            .orElse(null);
            if (reached == null) {
                return Optional.empty();
            }
        }
        return Optional.of(reached).filter(Files::exists);
    }

    private static List<String> parts(Path folder, Path path) {
        return folder.equals(path)
                ? List.of()
                : List.of(PathText.relative(folder, path).split("/", -1));
    }

    private Listing listing(Path folder) {
        return listings.computeIfAbsent(folder, unused -> {
            Map<String, Path> entries = new HashMap<>();
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                stream.forEach(entry -> entries.put(composed(PathText.name(entry)), entry));
            } catch (IOException e) {
                // What is no folder, or can't be listed, has nothing to link to.
            }
            return new Listing(entries, Lazy.of(() -> SpellingSuggester.of(entries.keySet())));
        });
    }

    /** macOS may store an accent apart from its letter. */
    private static String composed(String name) {
        return Encoding.isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
