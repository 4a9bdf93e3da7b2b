package org.cmdlink.asciidoctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.DocinfoProcessor;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.targets.RuntimeScript;
import org.jspecify.annotations.Nullable;

/** Has a whole page load the script that its target needs, and puts that beside the page if it is written to a file. */
final class ScriptTagProcessor extends DocinfoProcessor {

    /** Null where there is none, since an empty text would add a line to the page. */
    @Override
    public @Nullable String process(Document document) {
        Optional<RuntimeScript> script = LinkPreprocessor.tapOf(document).flatMap(LineInterceptor::script);
        script.filter(found -> found.content() != null)
                .ifPresent(found -> ConversionJob.of(document)
                        .outputFolder()
                        .ifPresent(folder -> AtomicFiles.write(
                                folder.resolve(found.address()),
                                requireNonNull(found.content()).getBytes(UTF_8))));
        return script.map(found -> found.tag("").strip()).orElse(null);
    }
}
