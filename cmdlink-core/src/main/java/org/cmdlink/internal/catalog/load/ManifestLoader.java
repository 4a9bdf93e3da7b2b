package org.cmdlink.internal.catalog.load;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Declarations;
import org.cmdlink.internal.catalog.DiscoveryRoot;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Finds the hosts' manifests in folders and jars, and passes each to its {@link ManifestReader}.
 *
 * @param onInput receives each jar and each imported folder that is read
 */
public record ManifestLoader(List<ManifestReader> readers, SourceReader sources, Consumer<Path> onInput) {
    /**
     * Reads all manifests below a folder. An unreadable one is recorded, and doesn't stop the others from being read.
     */
    Declarations discover(Path folder, FileTree tree, List<Path> buildOutput) {
        Declarations declarations = new Declarations();
        declarations.addFact(new DiscoveryRoot(folder));
        readFolder(
                folder,
                new FolderWalk(tree, new ProjectBoundary(List.of(folder)), buildOutput),
                declarations,
                declarations::addUnreadable,
                false);
        return declarations;
    }

    /**
     * Reads a manifest, a jar, or a folder that contains manifests or jars.
     *
     * @param onUnreadable receives each file that can't be read, with the cause
     * @return false if the path is a readable file that is neither a jar nor a manifest
     */
    boolean read(Path path, Declarations declarations, BiConsumer<Path, String> onUnreadable) {
        if (Files.isDirectory(path)) {
            notePackagedCatalog(path, path, declarations);
            readFolder(
                    path,
                    new FolderWalk(new FileTree(), new ProjectBoundary(List.of(path)), List.of())
                            .includingIgnored()
                            .includingClones()
                            .reportingFoldersTo(onInput),
                    declarations,
                    onUnreadable,
                    true);
            return true;
        }
        if (isJar(path)) {
            readJar(path, declarations, onUnreadable);
            return true;
        }
        try {
            Source manifest = sources.read(path);
            Optional<ManifestReader> reader = readers.stream()
                    .filter(candidate -> candidate.recognizes(manifest))
                    .findFirst();
            reader.ifPresent(found -> found.read(manifest, file -> readIfPossible(file, sources::read), declarations));
            return reader.isPresent();
        } catch (UnreadableException e) {
            onUnreadable.accept(path, e.getMessage());
            return true;
        }
    }

    private void readFolder(
            Path folder,
            FolderWalk walk,
            Declarations declarations,
            BiConsumer<Path, String> onUnreadable,
            boolean imported) {
        ProjectBoundary boundary = new ProjectBoundary(List.of(folder));

        Function<Path, Source> open = file -> {
            if (!boundary.contains(file)) {
                throw new UnreadableException("it lies outside the project");
            }
            return sources.read(file);
        };
        for (FolderWalk.FoundFile found : walk.walk(List.of(folder)).files()) {
            if (imported && isJar(found.file())) {
                readJar(found.file(), declarations, onUnreadable);
            } else if (isManifest(found.name())) {
                readIfManifest(found.file(), open, declarations, cause -> onUnreadable.accept(found.file(), cause));
            }
        }
    }

    /**
     * Reads the manifests in a jar's top two levels. Hosts look only at the root and in folders like {@code META-INF}.
     */
    private void readJar(Path jar, Declarations declarations, BiConsumer<Path, String> onUnreadable) {
        onInput.accept(jar);
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(zip.getPath("/"), 2)) {
            notePackagedCatalog(jar, zip.getPath("/"), declarations);
            for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
                readIfManifest(
                        entry,
                        sources::read,
                        declarations,
                        cause -> onUnreadable.accept(jar, "its entry " + entry + " can't be read: " + cause));
            }
        } catch (IOException | ProviderNotFoundException e) {
            onUnreadable.accept(jar, "it is not a valid jar");
        }
    }

    private static void notePackagedCatalog(Path container, Path top, Declarations declarations) {
        if (Files.isRegularFile(top.resolve(PackagedCatalog.PATH))) {
            declarations.addFact(new PackagedCatalog(container));
        }
    }

    private boolean isManifest(String name) {
        for (ManifestReader reader : readers) {
            if (reader.discovers(name)) {
                return true;
            }
        }
        return false;
    }

    private void readIfManifest(
            Path file, Function<Path, Source> open, Declarations declarations, Consumer<String> onUnreadable) {
        for (ManifestReader reader : readers) {
            if (reader.discovers(String.valueOf(file.getFileName()))) {
                try {
                    reader.read(open.apply(file), other -> readIfPossible(other, open), declarations);
                } catch (UnreadableException e) {
                    onUnreadable.accept(e.getMessage());
                }
            }
        }
    }

    /** Reads a file next to a manifest, or returns empty if that fails. Such files only add titles and names. */
    private static Optional<Source> readIfPossible(Path file, Function<Path, Source> open) {
        try {
            return Optional.of(open.apply(file));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    public static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    /** Returns whether a folder is the top of something that declares commands, such as an extension or a bundle. */
    public static boolean hasManifestAtTop(Path folder, List<ManifestReader> readers) {
        ManifestLoader loader =
                new ManifestLoader(readers, new SourceReader(folder, new SourceDecoder(null)), path -> {});
        Declarations found = new Declarations();
        readers.stream()
                .flatMap(reader -> reader.usualPaths().stream())
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .forEach(manifest -> loader.read(manifest, found, (file, cause) -> {}));
        return found.changeCount() > 0;
    }
}
