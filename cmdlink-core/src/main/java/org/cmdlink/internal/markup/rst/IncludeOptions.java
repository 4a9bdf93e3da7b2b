package org.cmdlink.internal.markup.rst;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.IncludeLoader;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Applies the options of an {@code include} directive, such as {@code :start-after:}, to decide which lines of a file
 * are read. Mirrors {@code Include.run} in docutils 0.19, but selects only whole lines.
 *
 * @param options returns the value of an option by its name, or empty if the option is absent
 */
public record IncludeOptions(Function<String, Optional<String>> options) {
    /**
     * Opens the file that an {@code include} or {@code literalinclude} directive names. Returns empty if the file can't
     * be opened, or if it is not parsed as reStructuredText, in which case it is recorded as a code sample.
     */
    public Optional<ScanResult.Inclusion> open(String directive, SourceSpan target, IncludeLoader includeLoader) {
        if (directive.equals("literalinclude")
                || Stream.of("literal", "code", "parser")
                        .anyMatch(name -> options.apply(name).isPresent())) {
            includeLoader.addCodeSample(target, target.text());
            return Optional.empty();
        }
        return includeLoader.open(
                target, target.text(), options.apply("encoding").orElse(null), this::selectLines);
    }

    /** Returns the numbers, from 1, of the lines that the options select. */
    private BitSet selectLines(Source source) {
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

    /**
     * Returns an option as the bound of a Python slice, where a negative number counts from the end. Returns empty if
     * the option is absent or not a number.
     */
    private Optional<Integer> lineOption(String name, int count) {
        return options.apply(name)
                .filter(value -> value.matches("-?\\d{1,9}"))
                .map(Integer::parseInt)
                .map(bound -> Math.max(0, Math.min(count, bound < 0 ? count - 1 + bound : bound)));
    }
}
