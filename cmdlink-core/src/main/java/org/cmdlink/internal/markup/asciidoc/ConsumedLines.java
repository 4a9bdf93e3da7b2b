package org.cmdlink.internal.markup.asciidoc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Records the lines that Asciidoctor's reader has passed to its parser during a conversion. These lines are certain,
 * whichever conditionals, includes and extensions produced them. Only the remaining lines have to be predicted.
 *
 * <p>Each line is identified by a number that it gets when its file is added. This is not its line number in the file.
 */
public final class ConsumedLines {
    private final Source document;
    private final List<AsciiDocLine> linesByNumber = new ArrayList<>();
    private final List<AsciiDocLine> consumed = new ArrayList<>();
    private final List<ScanResult.Inclusion> files = new ArrayList<>();

    /** Creates an empty record. Only the document's path and name are used, not its text. */
    public ConsumedLines(Source document) {
        this.document = document;
    }

    /**
     * Registers a file's lines as Asciidoctor holds them. Returns the number of the first, and the others follow in
     * order.
     *
     * @param file the file, with its saved text if the options select lines, so that their line numbers can be found
     * @param firstLine the line number of the first of {@code lines} in the file
     * @param options the attributes of the include directive
     */
    public int addFile(Source file, int firstLine, List<String> lines, Map<String, String> options) {
        BitSet numbers = LineSelection.of(
                file,
                new AttributeList(options.entrySet().stream()
                        .map(option -> new AttributeList.Entry(option.getKey(), option.getValue(), 0, 0))
                        .toList()));
        if (numbers.cardinality() != lines.size() || numbers.nextSetBit(0) != firstLine) {
            numbers.clear();
            numbers.set(Math.max(1, firstLine), Math.max(1, firstLine) + lines.size());
        }
        Iterator<String> rest = lines.iterator();
        Source rebuilt = new Source(
                file.path(),
                file.folder(),
                file.name(),
                IntStream.range(1, numbers.length())
                        .mapToObj(number -> numbers.get(number)
                                ? rest.next().replace('\r', ' ').replace('\n', ' ')
                                : "")
                        .collect(Collectors.joining("\n")),
                Encoding.PLAIN_UTF_8);
        files.add(new ScanResult.Inclusion(document.span(0, 0), rebuilt, numbers));
        numbers.stream().forEach(number -> linesByNumber.add(AsciiDocLine.of(rebuilt, number)));
        return linesByNumber.size() - lines.size();
    }

    /**
     * Registers a line that replaces a directive, such as the {@code text} of {@code ifdef::a[text]}, and returns its
     * number.
     */
    public int addReplacement(int directive, String text) {
        AsciiDocLine line = linesByNumber.get(directive);
        int start = line.text().lastIndexOf(text);
        linesByNumber.add(
                start < 0
                        ? AsciiDocLine.of(line.source().withText(text), 1)
                        : line.slice(start, start + text.length()));
        return linesByNumber.size() - 1;
    }

    /** Records that Asciidoctor passes the line with this number to its parser. */
    public void consume(int number) {
        consumed.add(linesByNumber.get(number));
    }

    /** Returns true if no link can start in the last consumed line. */
    public boolean isLastLinePlain() {
        return AsciiDocPrefilter.isPlain(last().text());
    }

    /**
     * Reads the whole document: first the consumed lines, then the remaining ones as cmdlink's own preprocessor
     * predicts them.
     *
     * @param remaining the numbers of the lines that are left in each open file, innermost file first
     */
    public PredictedLines predict(ReadContext context, List<List<Integer>> remaining) {
        DocumentContext documentContext = DocumentContext.of(document, context, new ScanResult());
        PredictedLines prediction = new PredictedLines(documentContext.scan(), this);
        documentContext.read(createReader(documentContext, remaining, prediction::expect));
        return prediction;
    }

    /** Reads the document once all its lines are consumed. Each file that Asciidoctor opened counts as an inclusion. */
    public ScanResult readAll(ReadContext context) {
        ScanResult scan = predict(context, List.of()).scan();
        files.forEach(scan::add);
        return scan;
    }

    /**
     * Returns a lookup of the attributes as they are at the end of the header, which Asciidoctor may not have reached
     * yet.
     */
    public Function<String, Optional<String>> headerAttributes(
            IncludeResolver includeResolver, Map<String, String> attributes, List<List<Integer>> remaining) {
        DocumentContext documentContext = DocumentContext.of(
                document, new ReadContext(LinkFilter.NONE, includeResolver, attributes), new ScanResult());
        HeaderReader.readHeaderOnly(createReader(documentContext, remaining, (line, mode) -> {}), documentContext);
        return name ->
                Optional.ofNullable(documentContext.attributes().get(name)).map(AttributeScope.Value::text);
    }

    AsciiDocLine last() {
        return consumed.get(consumed.size() - 1);
    }

    List<AsciiDocLine> consumed() {
        return consumed;
    }

    /** Returns a reader of the consumed lines followed by the predicted ones, which it also passes to the callback. */
    private LineReader createReader(
            DocumentContext documentContext,
            List<List<Integer>> remaining,
            BiConsumer<AsciiDocLine, LineReader.Mode> onPredicted) {
        Iterator<AsciiDocLine> consumedLines = consumed.iterator();
        LineReader preprocessor = new PreprocessingLineReader(
                IntStream.range(0, remaining.size())
                        .filter(file -> !remaining.get(file).isEmpty())
                        .mapToObj(file -> OpenFile.of(
                                remaining.get(file).stream()
                                        .map(linesByNumber::get)
                                        .toList(),
                                file < remaining.size() - 1))
                        .toList(),
                documentContext);
        return new LineReader() {
            @Override
            @Nullable
            AsciiDocLine fetchLine(Mode mode) {
                if (consumedLines.hasNext()) {
                    return consumedLines.next();
                }
                AsciiDocLine line = preprocessor.fetchLine(mode);
                if (line != null) {
                    onPredicted.accept(line, mode);
                }
                return line;
            }
        };
    }
}
