package org.cmdlink.asciidoctor;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.Preprocessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.asciidoctor.extension.Reader;
import org.cmdlink.internal.convert.Conversion;
import org.cmdlink.internal.convert.Converter;
import org.cmdlink.internal.files.SourceReader;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.run.Project;
import org.cmdlink.internal.text.Decoder;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * Checks and rewrites a document's links before Asciidoctor parses it. An inline macro would come too late: by then the
 * substitutions have changed its arguments, and only its block's first line is known.
 */
final class LinkPreprocessor extends Preprocessor {
    private final Converter converter;
    private final RewrittenIncludes includes;

    LinkPreprocessor(Converter converter, RewrittenIncludes includes) {
        this.converter = converter;
        this.includes = includes;
    }

    @Override
    public Reader process(Document document, PreprocessorReader reader) {
        Job job = Job.of(document);
        int firstLine = reader.getLineNumber();
        String skipped = "\n".repeat(firstLine - 1);
        String text = skipped + String.join("\n", reader.getLines());
        Map<String, String> attributes = job.attributes(text);
        Project project = job.open(converter, header(job, text, attributes));
        Source source = job.source(project.reader().nameOf(job.file()), text);
        Conversion conversion = Conversion.of(
                project,
                job.rewriter(project),
                source,
                check -> check.read(new AsciiDocMarkup(), source, job.neighbours(project.reader()), attributes));
        ProblemLog.report(conversion.report(), project, this);

        // A page without links of its own can still be opened with a command in its address.
        if (!conversion.report().links().isEmpty()
                || !project.index().commands().isEmpty()) {
            document.setAttribute(PageScript.WANTED, "", true);
        }
        Collection<Edit> edits = includes.editsOf(source, conversion);
        if (!edits.isEmpty()) {
            // Lines that are put back would skip the preprocessor, so the text goes in as an include of itself.
            String name = PathText.name(job.file());
            name = new AsciiDocMarkup().reads(name) ? name : name + ".adoc";
            reader.terminate();
            reader.pushInclude(
                    Edit.apply(text, edits).substring(skipped.length()),
                    PathText.resolve(job.base(), name).toString(),
                    name,
                    firstLine,
                    new HashMap<>());
        }
        return reader;
    }

    private static Function<String, Optional<String>> header(Job job, String text, Map<String, String> attributes) {
        try {
            return AsciiDocMarkup.header(
                    job.source("", text), job.neighbours(new SourceReader(job.base(), new Decoder(null))), attributes);
        } catch (UnreadableException e) {
            // The real reading meets the same limit, and reports it.
            return job::setting;
        }
    }
}
