package org.cmdlink.internal.markup.asciidoc;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Source;

/**
 * A file that the AsciiDoc preprocessor is reading.
 *
 * <p>Mirrors what {@code Asciidoctor::PreprocessorReader#push_include} sets up in Asciidoctor 2.0.26.
 *
 * @param lines the lines that are left to read
 * @param selectedLines the numbers of the lines that were selected from the file, used to detect include cycles
 * @param allowsDirectives whether conditionals and includes are processed in the file
 * @param maxDepth the number of open files at which further includes are no longer processed
 */
record OpenFile(Iterator<AsciiDocLine> lines, Path path, BitSet selectedLines, boolean allowsDirectives, int maxDepth) {
    private static final List<String> ASCIIDOC_EXTENSIONS = List.of(".adoc", ".asciidoc", ".asc", ".ad", ".txt");

    static OpenFile of(Source document) {
        BitSet all = LineSelection.all(document);
        return new OpenFile(lines(document, all).iterator(), document.path(), all, true, Integer.MAX_VALUE);
    }

    /** Creates an open file from its remaining lines. The list must not be empty. */
    static OpenFile of(List<AsciiDocLine> lines, boolean included) {
        Path path = lines.get(0).source().path();
        return new OpenFile(lines.iterator(), path, new BitSet(), !included || isAsciiDoc(path), Integer.MAX_VALUE);
    }

    /** Opens a file that this one includes. {@code openFileCount} counts this file and those that include it. */
    OpenFile include(ScanResult.Inclusion inclusion, AttributeList options, AttributeScope scope, int openFileCount) {
        Source source = inclusion.source();
        Stream<AsciiDocLine> content = lines(source, inclusion.lines());
        if ("0".equals(options.named("indent"))) {
            int margin = lines(source, inclusion.lines())
                    .filter(line -> !line.isBlank())
                    .mapToInt(line -> line.stripped().start() - line.start())
                    .min()
                    .orElse(0);
            content = content.map(line -> line.isBlank() ? line : line.sliceFrom(margin));
        }
        String offset = options.named("leveloffset");
        if (offset != null && !inclusion.lines().isEmpty()) {
            // Asciidoctor puts exactly these lines around the included ones.
            String restore =
                    scope.isSet("leveloffset") ? ":leveloffset: " + scope.text("leveloffset") : ":leveloffset!:";
            content = Stream.concat(
                    Stream.concat(syntheticLines(source, ":leveloffset: " + offset, ""), content),
                    syntheticLines(source, "", restore));
        }
        String depth = options.named("depth");
        return new OpenFile(
                content.iterator(),
                source.path(),
                inclusion.lines(),
                isAsciiDoc(source.path()),
                depth == null ? maxDepth : openFileCount + 1 + Math.max(0, AttributeScope.parseIntOrZero(depth)));
    }

    private static Stream<AsciiDocLine> lines(Source source, BitSet numbers) {
        return numbers.stream().mapToObj(number -> AsciiDocLine.of(source, number));
    }

    private static Stream<AsciiDocLine> syntheticLines(Source source, String... texts) {
        return Stream.of(texts).map(text -> AsciiDocLine.of(source.withText(text), 1));
    }

    private static boolean isAsciiDoc(Path file) {
        return ASCIIDOC_EXTENSIONS.stream().anyMatch(file.toString()::endsWith);
    }
}
