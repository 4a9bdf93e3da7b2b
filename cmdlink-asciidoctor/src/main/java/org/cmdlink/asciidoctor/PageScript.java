package org.cmdlink.asciidoctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.DocinfoProcessor;
import org.cmdlink.internal.convert.Converter;
import org.cmdlink.internal.files.AtomicFiles;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.targets.Script;
import org.jspecify.annotations.Nullable;

/** Has a whole page load the script that its target needs, and puts that beside the page if it is written to a file. */
final class PageScript extends DocinfoProcessor {

    private final Converter converter;

    PageScript(Converter converter) {
        this.converter = converter;
    }

    @Override
    public @Nullable String process(Document document) {
        Job job = Job.of(document);
        if (!job.isHtml()
                || LinkPreprocessor.tapOf(document).filter(LineTap::wantsScript).isEmpty()) {
            // An empty text would add a line to the page.
            return null;
        }
        Project project = job.open(converter, job::setting);
        Optional<Script> script = project.options().targetOrDefault().script(project.index());
        script.ifPresent(found -> job.outputFolder()
                .filter(folder -> found.content() != null)
                .ifPresent(folder -> AtomicFiles.write(
                        folder.resolve(found.address()),
                        requireNonNull(found.content()).getBytes(UTF_8))));
        return script.map(found -> found.tag("").strip()).orElse(null);
    }
}
