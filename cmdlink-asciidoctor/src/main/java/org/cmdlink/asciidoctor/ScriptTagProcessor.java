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
 * Adds a script tag to a standalone page whose target needs a script. If the page is written to a file, this class also
 * writes the script next to it.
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
