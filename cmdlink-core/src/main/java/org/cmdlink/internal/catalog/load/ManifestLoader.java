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
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FileTree;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** Finds hosts' manifests in folders and jars, and has each read by its host. */
record ManifestLoader(List<ManifestReader> readers, SourceReader sources) {
    /** Reads those below a folder. One that is broken is noted, and the others still count. */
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
     * Reads a manifest, a jar, or a folder with either in it.
     *
     * @param broken hears of each file that can't be read, with the cause
     * @return whether the path is any of these
     */
    boolean read(Path path, Declarations declarations, BiConsumer<Path, String> broken) {
        if (Files.isDirectory(path)) {
            readFolder(
                    path,
                    new FolderWalk(new FileTree(), new ProjectBoundary(List.of(path)), List.of()).includingIgnored(),
                    declarations,
                    broken,
                    true);
            return true;
        }
        if (isJar(path)) {
            readJar(path, declarations, broken);
            return true;
        }
        try {
            Source manifest = sources.read(path);
            Optional<ManifestReader> reader = readers.stream()
                    .filter(candidate -> candidate.recognizes(manifest))
                    .findFirst();
            reader.ifPresent(found -> found.read(manifest, file -> beside(file, sources::read), declarations));
            return reader.isPresent();
        } catch (UnreadableException e) {
            broken.accept(path, e.getMessage());
            return true;
        }
    }

    private void readFolder(
            Path folder,
            FolderWalk walk,
            Declarations declarations,
            BiConsumer<Path, String> broken,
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
                readJar(found.file(), declarations, broken);
            } else if (isManifest(found.name())) {
                readIfManifest(found.file(), open, declarations, cause -> broken.accept(found.file(), cause));
            }
        }
    }

    /** Hosts look for a manifest at a jar's root, or in the folder that it is usually in. */
    private void readJar(Path jar, Declarations declarations, BiConsumer<Path, String> broken) {
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(zip.getPath("/"), 2)) {
            Function<Path, Source> open = entry ->
                    sources.decoder().decode(entry, sources.nameOf(jar) + "!" + entry, SourceReader.bytes(entry));
            for (Path entry : entries.filter(Files::isRegularFile).sorted().toList()) {
                readIfManifest(
                        entry,
                        open,
                        declarations,
                        cause -> broken.accept(jar, "its entry " + entry + " can't be read: " + cause));
            }
        } catch (IOException | ProviderNotFoundException e) {
            broken.accept(jar, "it is no readable jar");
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
            Path file, Function<Path, Source> open, Declarations declarations, Consumer<String> broken) {
        for (ManifestReader reader : readers) {
            if (reader.discovers(String.valueOf(file.getFileName()))) {
                try {
                    reader.read(open.apply(file), other -> beside(other, open), declarations);
                } catch (UnreadableException e) {
                    broken.accept(e.getMessage());
                }
            }
        }
    }

    /** A manifest can do without the files beside it, which only add titles and names. */
    private static Optional<Source> beside(Path file, Function<Path, Source> open) {
        try {
            return Optional.of(open.apply(file));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }
}
