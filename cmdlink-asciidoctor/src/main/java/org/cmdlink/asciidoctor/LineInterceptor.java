package org.cmdlink.asciidoctor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.asciidoctor.extension.BaseProcessor;
import org.cmdlink.internal.link.RawLink;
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
 * Checks and rewrites one document's links as Asciidoctor reads its lines. An inline macro would come too late: by then
 * the substitutions have changed its arguments, and only its block's first line is known.
 *
 * <p>It is no API. It is public because {@code tap.rb} calls it.
 */
public final class LineInterceptor {
    private final ConversionJob job;
    private final ConverterSession converter;
    private final Map<String, String> attributes;
    private final ConsumedLines transcript;
    private final Map<String, Integer> seenInCells = new HashMap<>();
    private @Nullable PredictedLines forecast;
    private boolean onCourse;
    private @Nullable Conversion unreadable;
    private Optional<RuntimeScript> script = Optional.empty();

    LineInterceptor(ConversionJob job, ConverterSession converter) {
        this.job = job;
        this.converter = converter;
        attributes = job.attributes();
        transcript = new ConsumedLines(job.source(""));
    }

    /** Hears of a file's lines, and gives the number of the first. The file is null for text that has none. */
    public int open(
            @Nullable String file, String folder, int firstLine, List<String> lines, Map<String, String> options) {
        Source source = job.sourceAt(file, folder);
        if (Stream.of("lines", "tag", "tags").anyMatch(options::containsKey)) {
            try {
                source = job.includeResolver().open(source.path()).orElse(source);
            } catch (UnreadableException e) {
                // Its lines then count as if none were left out between them.
            }
        }
        return transcript.addFile(source, firstLine, lines, options);
    }

    /** Hears of a line that takes a directive's place, and gives its number. */
    public int replace(int directive, String line) {
        return transcript.addReplacement(directive, line);
    }

    /**
     * Gives what a line becomes, as {@link PredictedLines#replacement} does. The document is read ahead once, and again
     * only where Asciidoctor has done something else than we expected.
     */
    public @Nullable List<String> take(int line, Supplier<List<List<Integer>>> ahead) {
        transcript.take(line);
        onCourse = onCourse && requireNonNull(forecast).advance();
        if (!onCourse && unreadable == null && !transcript.endsPlainly()) {
            onCourse = plan(ahead.get());
        }
        return onCourse ? requireNonNull(forecast).replacement() : null;
    }

    /** The same for a line of a file that starts a table cell. */
    public @Nullable List<String> takeInCell(String line) {
        return forecast == null ? null : forecast.replacementInCell(line, seenInCells.merge(line, 1, Integer::sum) - 1);
    }

    /** Reports on the document as Asciidoctor has read it. */
    void finish(BaseProcessor log) {
        Project project = job.open(converter, job::setting);
        Report report = converter.report(project, unreadable != null ? unreadable : convert(project, List.of()));
        // A page without links of its own can still be opened with a command in its address.
        if (job.isHtml()
                && (!report.links().isEmpty() || !project.index().commands().isEmpty())) {
            script = converter.script(project);
        }
        ProblemLog.report(report, log);
    }

    /** The one that the page must load. */
    Optional<RuntimeScript> script() {
        return script;
    }

    private boolean plan(List<List<Integer>> ahead) {
        forecast = null;
        Conversion conversion = convert(job.open(converter, header(ahead)), ahead);
        if (forecast == null) {
            unreadable = conversion;
            return false;
        }
        Map<Source, Set<Edit>> edits = new HashMap<>(conversion.edits());
        // A macro that is reported is shown as it is typed, and must not be reported again when Asciidoctor meets it.
        conversion.untouched().stream()
                .filter(occurrence -> occurrence.rawLink() instanceof RawLink.Macro)
                .forEach(occurrence -> edits.computeIfAbsent(occurrence.span().source(), unused -> new HashSet<>())
                        .add(Edit.insert(occurrence.span().start(), "\\")));
        forecast.apply(edits);
        return forecast.advance();
    }

    private Conversion convert(Project project, List<List<Integer>> ahead) {
        return Conversion.of(project, job.rewriter(project), job.source(""), check -> {
            forecast = transcript.read(check.context(job.includeResolver(), attributes), ahead);
            return forecast.scan();
        });
    }

    private Function<String, Optional<String>> header(List<List<Integer>> ahead) {
        try {
            return transcript.header(job.includeResolver(), attributes, ahead);
        } catch (UnreadableException e) {
            // The whole reading meets the same limit, and reports it.
            return job::setting;
        }
    }
}
