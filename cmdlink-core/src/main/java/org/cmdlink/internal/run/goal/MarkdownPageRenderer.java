package org.cmdlink.internal.run.goal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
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

/**
 * Renders Markdown documents as HTML pages for {@code rewrite}. All pages are rendered before any is written, because
 * rendering can fail.
 */
final class MarkdownPageRenderer {
    private final CheckedProject check;
    private final Map<Path, Path> outputs;
    private final Optional<RuntimeScript> script;
    private final Map<Path, List<LocalReference>> references = new ConcurrentHashMap<>();

    /** The rendered pages, by source. If memory runs short, a page is dropped and rendered again when it is needed. */
    private final Map<Path, SoftReference<byte[]>> cache = new ConcurrentHashMap<>();

    /** Creates a renderer. {@code outputs} maps each source file to its output path. */
    MarkdownPageRenderer(CheckedProject check, Map<Path, Path> outputs, Optional<RuntimeScript> script) {
        this.check = check;
        this.outputs = outputs;
        this.script = script;
    }

    /** Renders and caches all pages. Returns the cause for each document that can't be rendered. */
    Map<Path, String> renderAll() {
        Map<Path, String> failures = new ConcurrentHashMap<>();

        ParallelFileMapper.map(
                outputs.keySet().stream().filter(check.inventory()::becomesPage).toList(), file -> {
                    try {
                        String page = render(file);
                        references.put(file, LocalReferenceFinder.inHtml(page));
                        cache.put(file, new SoftReference<>(page.getBytes(UTF_8)));
                    } catch (UnreadableException e) {
                        failures.put(file, "it can't be converted to a page, because " + e.getMessage());
                    }
                    return file;
                });
        return failures;
    }

    /** Removes a page from the cache and returns it, or renders it again if it is no longer cached. */
    byte[] takePage(Path file) {
        return Optional.ofNullable(cache.remove(file))
                .map(SoftReference::get)
                .orElseGet(() -> render(file).getBytes(UTF_8));
    }

    private String render(Path file) {
        Set<Edit> edits =
                check.mergedResults().edits().getOrDefault(check.inventory().documentOf(file), Set.of());
        Project project = check.project();
        String pathToOutputFolder = PathText.relative(
                requireNonNull(requireNonNull(outputs.get(file)).getParent()),
                project.settings().get(Setting.OUTPUT_DIRECTORY));
        return UnreadableException.catchingExhaustion(() -> MarkdownPage.render(
                project.reader().read(file),
                edits,
                script.map(found -> found.tag(pathToOutputFolder)).orElse(""),
                project.settings().furtherMarkdownExtensions()));
    }

    /** Returns the local files that each rendered page refers to, by the page's source. */
    Map<Path, List<LocalReference>> referencesByPage() {
        return references;
    }
}
