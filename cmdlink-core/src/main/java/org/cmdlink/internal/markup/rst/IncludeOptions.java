package org.cmdlink.internal.markup.rst;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** The options of the directive {@code include}, by their names. */
public record IncludeOptions(Function<String, Optional<String>> options) {
    /** Opens what a directive of this name includes, unless that is a sample. */
    public Optional<ScanResult.Inclusion> open(String directive, SourceSpan target, IncludeLoader includes) {
        if (directive.equals("literalinclude")
                || Stream.of("literal", "code", "parser")
                        .anyMatch(name -> options.apply(name).isPresent())) {
            includes.addCodeSample(target, target.text());
            return Optional.empty();
        }
        return includes.open(target, target.text(), options.apply("encoding").orElse(null), this::selection);
    }

    /** The whole lines that an include's options leave. */
    private BitSet selection(Source source) {
        int count = source.lineCount();
        int first = lineOption("start-line", count).orElse(0) + 1;
        int last = lineOption("end-line", count).orElse(count);
        String text = source.text();
        Optional<String> after = options.apply("start-after");
        Optional<String> before = options.apply("end-before");
        if (after.isPresent() && first <= count) {
            int found = text.indexOf(after.get(), source.lineStart(first));
            first = found < 0 ? count + 1 : source.line(found) + 1;
        }
        if (before.isPresent() && first <= count) {
            int found = text.indexOf(before.get(), source.lineStart(first));
            last = Math.min(last, found < 0 ? 0 : source.line(found) - 1);
        }
        BitSet lines = new BitSet();
        lines.set(first, Math.max(first, last + 1));
        return lines;
    }

    /** A bound of a Python slice, where a negative one counts from the end. */
    private Optional<Integer> lineOption(String name, int count) {
        return options.apply(name)
                .filter(value -> value.matches("-?\\d{1,9}"))
                .map(Integer::parseInt)
                .map(bound -> Math.max(0, Math.min(count, bound < 0 ? count - 1 + bound : bound)));
    }
}
