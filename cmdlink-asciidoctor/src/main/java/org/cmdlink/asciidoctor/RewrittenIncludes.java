package org.cmdlink.asciidoctor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.IncludeProcessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.cmdlink.internal.convert.Conversion;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/**
 * Hands Asciidoctor the rewritten lines of included files. The directive of such an include gets a ticket for its
 * target, so all other includes stay with Asciidoctor and with other extensions.
 */
final class RewrittenIncludes extends IncludeProcessor {
    private static final String TICKET = "cmdlink-rewritten-" + UUID.randomUUID() + "-";

    private final Map<String, Included> waiting = new ConcurrentHashMap<>();
    private final AtomicLong tickets = new AtomicLong();

    private record Included(Path file, String text, int firstLine, boolean partial) {}

    /** Gives the edits of a document's own text, and keeps ready what its includes become. */
    Collection<Edit> editsOf(Source document, Conversion conversion) {
        Map<Source, List<Edit>> edits = new HashMap<>();
        Function<Source, List<Edit>> of =
                source -> edits.computeIfAbsent(source, unused -> new ArrayList<>(conversion.editsOf(source)));
        // A macro that was reported is shown as it is typed, and must not be reported again when Asciidoctor meets it.
        conversion.untouched().stream()
                .filter(site -> site.written() instanceof Written.Macro)
                .forEach(site -> of.apply(site.span().source())
                        .add(Edit.insert(site.span().start(), "\\")));
        List<Scan.Inclusion> inclusions = conversion.scan().inclusions();
        for (int i = inclusions.size() - 1; i >= 0; i--) {
            Scan.Inclusion inclusion = inclusions.get(i);
            List<Edit> own = of.apply(inclusion.source());
            if (!own.isEmpty()) {
                String ticket = TICKET + tickets.incrementAndGet();
                waiting.put(ticket, rewrite(inclusion, own));
                of.apply(inclusion.target().source()).add(inclusion.target().replaceWith(ticket));
            }
        }
        return of.apply(document);
    }

    @Override
    public boolean handles(String target) {
        return waiting.containsKey(target);
    }

    @Override
    public void process(Document document, PreprocessorReader reader, String target, Map<String, Object> attributes) {
        Included included = requireNonNull(waiting.remove(target));
        Map<String, Object> options = new HashMap<>(attributes);
        if (included.partial) {
            options.put("partial-option", "");
        }
        String path = PathText.relative(Job.of(document).base(), included.file);
        reader.pushInclude(included.text, included.file.toString(), path, included.firstLine, options);
    }

    private static Included rewrite(Scan.Inclusion inclusion, List<Edit> edits) {
        Source source = inclusion.source();
        BitSet replaced = new BitSet();
        edits.forEach(edit -> replaced.set(edit.start(), edit.end()));
        List<Edit> all = new ArrayList<>(edits);
        for (int line = 1; line <= source.lineCount(); line++) {
            int start = source.lineStart(line);
            int end = line == source.lineCount() ? source.text().length() : source.lineStart(line + 1);
            if (!inclusion.lines().get(line) && start < end && !replaced.get(start)) {
                all.add(new Edit(start, end, ""));
            }
        }
        return new Included(
                source.path(),
                Edit.apply(source.text(), all),
                inclusion.lines().nextSetBit(0),
                all.size() > edits.size());
    }
}
