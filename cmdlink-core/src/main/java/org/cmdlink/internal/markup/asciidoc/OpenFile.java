package org.cmdlink.internal.markup.asciidoc;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Source;

/**
 * The rest of a file that the preprocessor is reading.
 *
 * @param numbers those of the lines that were chosen of it
 * @param directives whether conditionals and includes work in it
 * @param deepest how many files may be open, with it and what it includes
 */
record OpenFile(Iterator<AsciiDocLine> lines, Path path, BitSet numbers, boolean directives, int deepest) {
    private static final List<String> ASCIIDOC_ENDINGS = List.of(".adoc", ".asciidoc", ".asc", ".ad", ".txt");

    static OpenFile of(Source document) {
        BitSet all = LineSelection.all(document);
        return new OpenFile(lines(document, all).iterator(), document.path(), all, true, Integer.MAX_VALUE);
    }

    /** Takes at least one line. */
    static OpenFile of(List<AsciiDocLine> lines, boolean included) {
        Path path = lines.get(0).source().path();
        return new OpenFile(lines.iterator(), path, new BitSet(), !included || isAsciiDoc(path), Integer.MAX_VALUE);
    }

    /** A file that this one, which is the last of {@code open} ones, includes. */
    OpenFile include(ScanResult.Inclusion inclusion, AttributeList options, Scope scope, int open) {
        Source source = inclusion.source();
        Stream<AsciiDocLine> content = lines(source, inclusion.lines());
        if ("0".equals(options.named("indent"))) {
            int margin = lines(source, inclusion.lines())
                    .filter(line -> !line.isBlank())
                    .mapToInt(line -> line.stripped().start() - line.start())
                    .min()
                    .orElse(0);
            content = content.map(line -> line.isBlank() ? line : line.from(margin));
        }
        String offset = options.named("leveloffset");
        if (offset != null && !inclusion.lines().isEmpty()) {
            // Asciidoctor puts just these lines around the file's own.
            String restore =
                    scope.isSet("leveloffset") ? ":leveloffset: " + scope.text("leveloffset") : ":leveloffset!:";
            content = Stream.concat(
                    Stream.concat(made(source, ":leveloffset: " + offset, ""), content), made(source, "", restore));
        }
        String depth = options.named("depth");
        return new OpenFile(
                content.iterator(),
                source.path(),
                inclusion.lines(),
                isAsciiDoc(source.path()),
                depth == null ? deepest : open + 1 + Math.max(0, Scope.numberIn(depth)));
    }

    private static Stream<AsciiDocLine> lines(Source source, BitSet numbers) {
        return numbers.stream().mapToObj(number -> AsciiDocLine.of(source, number));
    }

    private static Stream<AsciiDocLine> made(Source in, String... texts) {
        return Stream.of(texts).map(text -> AsciiDocLine.of(in.withText(text), 1));
    }

    private static boolean isAsciiDoc(Path file) {
        return ASCIIDOC_ENDINGS.stream().anyMatch(file.toString()::endsWith);
    }
}
