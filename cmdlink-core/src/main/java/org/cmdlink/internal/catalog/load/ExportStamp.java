package org.cmdlink.internal.catalog.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.io.InputFiles;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.SourceDecoder;

/**
 * Records which sources a Maven build exported a catalog from, in a file beside the folder or jar that holds the catalog.
 * For {@code target/classes}, that file is {@code target/classes.cmdlink-stamp}. Its first line is a checksum of the
 * catalog and of each source file's name, size and time. The other lines are the source folders and poms.
 */
public final class ExportStamp {
    private ExportStamp() {}

    /** Writes the stamp of a folder, or of the jar that the build is going to pack it into. */
    public static void write(Path container, String catalog, List<Path> sourceFolders) {
        Path folder = requireNonNull(container.getParent());
        List<String> names = sourceFolders.stream()
                .map(source -> PathText.relative(folder, source))
                .toList();
        AtomicFiles.write(
                fileOf(container),
                (checksum(catalog, folder, names) + "\n" + String.join("\n", names) + "\n").getBytes(UTF_8));
    }

    /** Returns whether a folder or jar has a stamp that no longer fits its catalog and its sources. */
    static boolean isOutdated(Path container, Consumer<Path> onInput) {
        Path file = fileOf(container);
        onInput.accept(file);
        Path folder = requireNonNull(file.getParent());
        return new SourceReader(folder, new SourceDecoder(UTF_8))
                .readIfPossible(file)
                .filter(stamp -> {
                    List<String> names = stamp.text().lines().skip(1).toList();
                    return !stamp.text()
                            .startsWith(
                                    checksum(PackagedCatalog.textIn(container).orElse(""), folder, names));
                })
                .isPresent();
    }

    /** Returns the files below some source folders, without the hidden and backup files that editors leave there. */
    public static List<Path> sourcesIn(List<Path> folders) {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders.stream().filter(Files::exists).toList()) {
            try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                all.filter(file -> !PathText.name(file).matches("[.#].*|.*~") && Files.isRegularFile(file))
                        .sorted(PathText.ORDER)
                        .forEach(files::add);
            } catch (IOException | UncheckedIOException e) {
                throw new CmdlinkException("can't list the sources in " + folder + ": " + e.getMessage());
            }
        }
        return files;
    }

    private static String checksum(String catalog, Path folder, List<String> sourceFolders) {
        String state = sourcesIn(sourceFolders.stream()
                        .map(name -> PathText.resolve(folder, name))
                        .toList())
                .stream()
                .map(file -> PathText.relative(folder, file) + " " + InputFiles.versionOf(file))
                .collect(Collectors.joining("\n", catalog, ""));
        return UUID.nameUUIDFromBytes(state.getBytes(UTF_8)).toString();
    }

    private static Path fileOf(Path container) {
        return PathText.resolve(
                requireNonNullElse(container.getParent(), container),
                "./" + PathText.name(container) + ".cmdlink-stamp");
    }
}
