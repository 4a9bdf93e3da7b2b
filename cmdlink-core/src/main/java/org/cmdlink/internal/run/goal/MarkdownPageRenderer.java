package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cmdlink.internal.markup.markdown.MarkdownPage;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.project.Setting;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.ParallelFileMapper;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.UnreadableException;

/** The web pages that {@code rewrite} makes of Markdown. All are made before any is written, as one may fail. */
final class MarkdownPageRenderer {
    private final CheckedProject check;
    private final Map<Path, Path> outputs;
    private final Optional<RuntimeScript> script;

    /** A page that memory is short for is made again. */
    private final Map<Path, SoftReference<byte[]>> made = new ConcurrentHashMap<>();

    /** Takes where each file goes, by its source. */
    MarkdownPageRenderer(CheckedProject check, Map<Path, Path> outputs, Optional<RuntimeScript> script) {
        this.check = check;
        this.outputs = outputs;
        this.script = script;
    }

    /** Makes them all, and gives the documents that can't become one, with the cause. */
    Map<Path, String> renderAll() {
        Map<Path, String> failures = new ConcurrentHashMap<>();

        ParallelFileMapper.map(
                outputs.keySet().stream().filter(check.inventory()::becomesPage).toList(), file -> {
                    try {
                        made.put(file, new SoftReference<>(render(file)));
                    } catch (UnreadableException e) {
                        failures.put(file, "no page can be made of it, since " + e.getMessage());
                    }
                    return file;
                });
        return failures;
    }

    byte[] of(Path file) {
        return Optional.ofNullable(made.remove(file)).map(SoftReference::get).orElseGet(() -> render(file));
    }

    private byte[] render(Path file) {
        Set<Edit> edits = check.mergedResults().edits().getOrDefault(file, Set.of());
        Project project = check.project();
        String up = PathText.relative(
                requireNonNull(requireNonNull(outputs.get(file)).getParent()),
                project.settings().get(Setting.OUTPUT_DIRECTORY));
        return UnreadableException.catchingExhaustion(() -> MarkdownPage.render(
                        project.reader().read(file),
                        edits,
                        script.map(found -> found.tag(up)).orElse(""))
                .getBytes(UTF_8));
    }
}
