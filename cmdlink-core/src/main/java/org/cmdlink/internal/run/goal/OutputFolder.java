package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.project.ResolvedSettings;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Removes stale files from the folder that {@code rewrite} writes to. A list in the folder records the source of each
 * output, so that only files that cmdlink wrote are ever removed.
 */
final class OutputFolder {
    private final ResolvedSettings settings;
    private final Path folder;
    private final Path listFile;

    OutputFolder(ResolvedSettings settings) {
        this.settings = settings;
        folder = settings.get(Setting.OUTPUT_DIRECTORY);
        listFile = folder.resolve(FolderWalk.OUTPUT_MARKER_FILE);
    }

    /**
     * Removes the stale outputs, and records those that are about to be written.
     *
     * @param outputs the source of each output, by the path of the output
     */
    void prepare(Map<Path, Path> outputs) {
        Map<Path, Path> sources = readList();
        Set<Path> current = outputs.keySet();
        Path realFolder = ProjectBoundary.realPath(folder);
        current.stream()
                .filter(output -> !isInside(output, realFolder))
                .findFirst()
                .ifPresent(output -> {
                    throw new CmdlinkException(
                            "can't write " + output + ": a symbolic link in its path leads out of the output folder");
                });
        // Another execution with other sources may share the folder. Its outputs are kept while their sources exist.
        List<Path> stale = sources.keySet().stream()
                .filter(output -> !current.contains(output) && isOursOrGone(requireNonNull(sources.get(output))))
                .toList();
        for (Path output : stale) {
            if (isInside(output, realFolder)) {
                delete(output);
            }
            sources.remove(output);
        }
        sources.putAll(outputs);
        // The list is written before the outputs, so that an interrupted run leaves no unlisted file.
        StringBuilder lines = new StringBuilder();
        sources.forEach((output, source) -> lines.append(encode(folder, output))
                .append(' ')
                .append(encode(settings.project(), source))
                .append('\n'));
        AtomicFiles.write(listFile, lines.toString().getBytes(UTF_8));
    }

    private boolean isOursOrGone(Path source) {
        return !Files.exists(source) || settings.roots().stream().anyMatch(source::startsWith);
    }

    private boolean isInside(Path output, Path realFolder) {
        return output.startsWith(folder)
                && !output.equals(folder)
                && ProjectBoundary.realPath(requireNonNull(output.getParent())).startsWith(realFolder);
    }

    /** Returns the source of each listed output. Each line has the two percent-encoded paths, separated by a space. */
    private Map<Path, Path> readList() {
        Map<Path, Path> sources = new TreeMap<>(PathText.ORDER);
        String text = Files.isRegularFile(listFile) ? new String(SourceReader.readBytes(listFile), UTF_8) : "";
        text.lines()
                .map(line -> line.split(" ", -1))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> sources.put(
                        PathText.resolve(
                                folder, PercentEncoding.decode(parts[0]).orElse("")),
                        PathText.resolve(
                                settings.project(),
                                PercentEncoding.decode(parts[1]).orElse(""))));
        return sources;
    }

    /** Deletes a file, and the folders that this leaves empty. */
    private void delete(Path output) {
        try {
            for (Path path = output; path != null && !path.equals(folder); path = path.getParent()) {
                Files.deleteIfExists(path);
            }
        } catch (DirectoryNotEmptyException e) {
            // This folder and its parents still contain other files.
        } catch (IOException e) {
            throw new CmdlinkException("can't remove " + output + ": " + SourceReader.describeFailure(e));
        }
    }

    private static String encode(Path from, Path path) {
        return PercentEncoding.encode(PathText.relative(from, path), "/");
    }
}
