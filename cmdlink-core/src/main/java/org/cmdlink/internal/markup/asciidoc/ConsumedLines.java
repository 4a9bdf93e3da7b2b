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
 * A document as Asciidoctor's own reader hands it out during a conversion. The lines that it has handed out are facts,
 * whatever conditionals, includes and other extensions led to them. Only what is still to come is our guess.
 *
 * <p>A line goes by a number, which it gets when its file is opened.
 */
public final class ConsumedLines {
    private final Source document;
    private final List<AsciiDocLine> known = new ArrayList<>();
    private final List<AsciiDocLine> taken = new ArrayList<>();

    /** Takes the document for its path and name. Its text does not count. */
    public ConsumedLines(Source document) {
        this.document = document;
    }

    /**
     * Learns the lines of a file as Asciidoctor holds them, and gives the number of the first.
     *
     * @param file as it is saved if the options choose some of its lines, which then tells where they stand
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
        Source held = new Source(
                file.path(),
                file.folder(),
                file.name(),
                IntStream.range(1, numbers.length())
                        .mapToObj(number -> numbers.get(number)
                                ? rest.next().replace('\r', ' ').replace('\n', ' ')
                                : "")
                        .collect(Collectors.joining("\n")),
                Encoding.PLAIN_UTF_8);
        numbers.stream().forEach(number -> known.add(AsciiDocLine.of(held, number)));
        return known.size() - lines.size();
    }

    /** Learns a line that is put in the place of a directive, such as the text of a conditional, and gives its number. */
    public int addReplacement(int directive, String text) {
        AsciiDocLine line = known.get(directive);
        int start = line.text().lastIndexOf(text);
        known.add(
                start < 0 ? AsciiDocLine.of(line.source().withText(text), 1) : line.part(start, start + text.length()));
        return known.size() - 1;
    }

    /** Notes that Asciidoctor hands a line to its parser. */
    public void take(int number) {
        taken.add(known.get(number));
    }

    /** Whether no link can start in the last line that was taken. */
    public boolean endsPlainly() {
        return AsciiDocPrefilter.isPlain(last().text());
    }

    /**
     * Reads the lines that were taken, and then what we expect of the others.
     *
     * @param ahead the numbers of the lines that are left in each open file, the innermost file first
     */
    public PredictedLines read(ReadContext context, List<List<Integer>> ahead) {
        Document reading = Document.of(document, context, new ScanResult());
        PredictedLines forecast = new PredictedLines(reading.scan(), this);
        reading.read(lines(reading, ahead, forecast::expect));
        return forecast;
    }

    /** The attributes at the end of the header, which may still be to come. */
    public Function<String, Optional<String>> header(
            IncludeResolver includeResolver, Map<String, String> attributes, List<List<Integer>> ahead) {
        Document reading =
                Document.of(document, new ReadContext(LinkFilter.NONE, includeResolver, attributes), new ScanResult());
        Header.readAlone(lines(reading, ahead, (line, mode) -> {}), reading);
        return name -> Optional.ofNullable(reading.attributes().get(name)).map(Scope.Value::text);
    }

    AsciiDocLine last() {
        return taken.get(taken.size() - 1);
    }

    List<AsciiDocLine> taken() {
        return taken;
    }

    private Lines lines(Document reading, List<List<Integer>> ahead, BiConsumer<AsciiDocLine, Lines.Mode> guessed) {
        Iterator<AsciiDocLine> facts = taken.iterator();
        Lines guesses = new Preprocessor(
                IntStream.range(0, ahead.size())
                        .filter(file -> !ahead.get(file).isEmpty())
                        .mapToObj(file -> OpenFile.of(
                                ahead.get(file).stream().map(known::get).toList(), file < ahead.size() - 1))
                        .toList(),
                reading);
        return new Lines() {
            @Override
            @Nullable
            AsciiDocLine produce(Mode mode) {
                if (facts.hasNext()) {
                    return facts.next();
                }
                AsciiDocLine line = guesses.produce(mode);
                if (line != null) {
                    guessed.accept(line, mode);
                }
                return line;
            }
        };
    }
}
