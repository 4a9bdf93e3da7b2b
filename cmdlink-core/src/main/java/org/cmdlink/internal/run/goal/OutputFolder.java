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
 * The folder that {@code rewrite} writes to. A list in it says which file came from which source, so that an output
 * whose source is gone can be removed, and nothing else ever is.
 */
final class OutputFolder {
    private final ResolvedSettings settings;
    private final Path folder;
    private final Path list;

    OutputFolder(ResolvedSettings settings) {
        this.settings = settings;
        folder = settings.get(Setting.OUTPUT_DIRECTORY);
        list = folder.resolve(FolderWalk.OUTPUT_MARK);
    }

    /** Notes the outputs that are about to be written, each with its source, and removes those that are stale. */
    void prepare(Map<Path, Path> outputs) {
        Map<Path, Path> sources = read();
        Set<Path> current = outputs.keySet();
        Path real = ProjectBoundary.real(folder);
        current.stream().filter(output -> !isInside(output, real)).findFirst().ifPresent(output -> {
            throw new CmdlinkException("can't write " + output + ": a link on the way leads out of the output folder");
        });
        // Another execution may share the folder. Its outputs stay as long as their sources do.
        List<Path> stale = sources.keySet().stream()
                .filter(output -> !current.contains(output) && isOursOrGone(requireNonNull(sources.get(output))))
                .toList();
        for (Path output : stale) {
            if (isInside(output, real)) {
                delete(output);
            }
            sources.remove(output);
        }
        sources.putAll(outputs);
        // The list comes first, so that an interrupted run leaves no file that it does not know of.
        StringBuilder lines = new StringBuilder();
        sources.forEach((output, source) -> lines.append(encode(folder, output))
                .append(' ')
                .append(encode(settings.project(), source))
                .append('\n'));
        AtomicFiles.write(list, lines.toString().getBytes(UTF_8));
    }

    private boolean isOursOrGone(Path source) {
        return !Files.exists(source) || settings.roots().stream().anyMatch(source::startsWith);
    }

    private boolean isInside(Path output, Path realFolder) {
        return output.startsWith(folder)
                && !output.equals(folder)
                && ProjectBoundary.real(requireNonNull(output.getParent())).startsWith(realFolder);
    }

    private Map<Path, Path> read() {
        Map<Path, Path> sources = new TreeMap<>();
        String text = Files.isRegularFile(list) ? new String(SourceReader.bytes(list), UTF_8) : "";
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
            // The rest is still in use.
        } catch (IOException e) {
            throw new CmdlinkException("can't remove " + output + ": " + SourceReader.cause(e));
        }
    }

    private static String encode(Path from, Path path) {
        return PercentEncoding.encode(PathText.relative(from, path), "/");
    }
}
