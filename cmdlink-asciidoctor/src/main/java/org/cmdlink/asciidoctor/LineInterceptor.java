package org.cmdlink.asciidoctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.asciidoctor.extension.BaseProcessor;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.asciidoc.ConsumedLines;
import org.cmdlink.internal.markup.asciidoc.PredictedLines;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.run.convert.Conversion;
import org.cmdlink.internal.run.convert.ConverterSession;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Checks and rewrites one document's links while Asciidoctor reads its lines. An inline macro would run too late: by
 * then, substitutions have changed its arguments, and only the first line number of its block is known.
 *
 * <p>This class is not API. It is public only because {@code tap.rb} calls its public methods by name.
 */
public final class LineInterceptor {
    private final ConversionJob job;
    private final ConverterSession converter;
    private final Map<String, String> attributes;
    private final ConsumedLines consumed;
    private final Map<String, Integer> seenInCells = new HashMap<>();
    private @Nullable PredictedLines prediction;
    private boolean predictionHolds;

    /** The result of a read that failed, for example at a size limit. Once it is set, no more lines are rewritten. */
    private @Nullable Conversion failedConversion;

    /** An error in the catalog or a setting, which {@link #finish} throws. */
    private @Nullable CmdlinkException setupError;

    private @Nullable RuntimeScript script;

    LineInterceptor(ConversionJob job, ConverterSession converter) {
        this.job = job;
        this.converter = converter;
        attributes = job.attributes();
        consumed = new ConsumedLines(job.source(""));
    }

    /**
     * Registers the lines of a file that Asciidoctor has opened, and returns the number that identifies the first.
     * {@code file} is null for text that does not come from a file.
     */
    public int addFile(
            @Nullable String file, String folder, int firstLine, List<String> lines, Map<String, String> options) {
        Source source = job.sourceAt(file, folder);
        if (Stream.of("lines", "tag", "tags").anyMatch(options::containsKey)) {
            try {
                source = job.includeResolver().open(source.path()).orElse(source);
            } catch (UnreadableException e) {
                // Without the file's text, the selected lines are numbered as if they were consecutive.
            }
        }
        return consumed.addFile(source, firstLine, lines, options);
    }

    /** Registers a line that replaces a directive, and returns the number that identifies it. */
    public int addReplacement(int directive, String line) {
        return consumed.addReplacement(directive, line);
    }

    /**
     * Consumes a line, and returns whether {@link #predict} must be called before {@link #replacement}. The rest of the
     * document is predicted once, and again only when Asciidoctor deviates from the prediction. The lines for that are not
     * supplied by a Ruby block, because JRuby would create a class for the block at each call.
     */
    public boolean consume(int line) {
        consumed.consume(line);
        predictionHolds = predictionHolds && requireNonNull(prediction).advance();
        return !predictionHolds && failedConversion == null && setupError == null && !consumed.isLastLinePlain();
    }

    /** Takes the numbers of the lines that are left in each open file, innermost file first. */
    public void predict(List<List<Integer>> remaining) {
        try {
            predictionHolds = rewriteFromHere(remaining);
        } catch (CmdlinkException e) {
            setupError = e;
        }
    }

    /** Returns the replacement for the consumed line: one line, an empty list to drop it, or null to keep it. */
    public @Nullable List<String> replacement() {
        return predictionHolds ? requireNonNull(prediction).replacement() : null;
    }

    /**
     * Returns the replacement, as {@link #replacement} does, for a line of a file that is included at the start of a
     * table cell.
     */
    public @Nullable List<String> rewriteCellLine(String line) {
        return prediction == null
                ? null
                : prediction.replacementInCell(line, seenInCells.merge(line, 1, Integer::sum) - 1);
    }

    /** Checks the lines that Asciidoctor actually read, and reports their problems. */
    void finish(BaseProcessor log) {
        if (setupError != null) {
            throw setupError;
        }
        Project project = job.openProject(converter, job::setting);
        Report report = converter.report(
                project,
                failedConversion != null
                        ? failedConversion
                        : convert(project, (source, context) -> consumed.readAll(context)));
        // A page without links needs the script too, because it can be opened with a command in its URL.
        if (job.isHtml()
                && (!report.links().isEmpty() || !project.index().commands().isEmpty())) {
            script = converter.script(project).orElse(null);
        }
        ProblemLog.report(report, log);
    }

    /**
     * Returns the {@code <script>} tag that a complete page needs for its links to work, or null if it needs none. It also
     * writes that script beside the page, unless the host application serves it.
     */
    public @Nullable String scriptTag() {
        if (script == null) {
            return null;
        }
        RuntimeScript found = script;
        if (found.content() != null) {
            job.outputFolder()
                    .ifPresent(folder -> AtomicFiles.write(
                            folder.resolve(found.url()),
                            requireNonNull(found.content()).getBytes(UTF_8)));
        }
        return found.tag("").strip();
    }

    /** Predicts the remaining lines and computes their replacements. Returns whether the prediction can be used. */
    private boolean rewriteFromHere(List<List<Integer>> remaining) {
        prediction = null;
        Conversion conversion = convert(job.openProject(converter, headerSettings(remaining)), (source, context) -> {
            prediction = consumed.predict(context, remaining);
            return prediction.scan();
        });
        if (prediction == null) {
            failedConversion = conversion;
            return false;
        }
        Map<Source, Set<Edit>> edits = new HashMap<>(conversion.edits());
        // Escape each macro that is not rewritten, so that it is shown as written and GeneratedMacroProcessor does not
        // report it a second time.
        conversion.untouched().stream()
                .filter(occurrence -> occurrence.rawLink() instanceof RawLink.Macro)
                .forEach(occurrence -> edits.computeIfAbsent(occurrence.span().source(), unused -> new HashSet<>())
                        .add(Edit.insert(occurrence.span().start(), "\\")));
        prediction.applyEdits(edits);
        return prediction.advance();
    }

    private Conversion convert(Project project, Markup reader) {
        return Conversion.of(project, job.rewriter(project), job.source(""), reader, job.includeResolver(), attributes);
    }

    private Function<String, Optional<String>> headerSettings(List<List<Integer>> remaining) {
        try {
            return consumed.headerAttributes(job.includeResolver(), attributes, remaining);
        } catch (UnreadableException e) {
            // Reading the whole document hits the same limit, and reports it.
            return job::setting;
        }
    }
}
