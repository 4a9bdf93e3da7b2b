package org.cmdlink.asciidoctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.DocinfoProcessor;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.targets.RuntimeScript;
import org.jspecify.annotations.Nullable;

/**
 * Adds a {@code <script>} tag to a standalone HTML page from Asciidoctor if its rewritten links need a script to work.
 * It also writes that script beside the page, unless the host application serves it.
 */
final class ScriptTagProcessor extends DocinfoProcessor {
    /** Returns the script tag, or null if the page needs none. An empty string would add a blank line to the page. */
    @Override
    public @Nullable String process(Document document) {
        Optional<RuntimeScript> script =
                LinkPreprocessor.interceptorOf(document).flatMap(LineInterceptor::script);
        script.filter(found -> found.content() != null)
                .ifPresent(found -> ConversionJob.of(document)
                        .outputFolder()
                        .ifPresent(folder -> AtomicFiles.write(
                                folder.resolve(found.url()),
                                requireNonNull(found.content()).getBytes(UTF_8))));
        return script.map(found -> found.tag("").strip()).orElse(null);
    }
}
