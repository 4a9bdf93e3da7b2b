package org.cmdlink.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one file, with its original line terminators. Offsets count UTF-16 code units from 0. */
public final class Source {
    private final Path path;
    private final Path folder;
    private final String name;
    private final String text;
    private final Encoding encoding;
    private volatile int @Nullable [] lineStarts;

    /**
     * Creates a source from decoded text.
     *
     * @param path the file's absolute, normalized path
     * @param name the path as reports show it
     */
    public Source(Path path, String name, String text, Encoding encoding) {
        this(path, requireNonNullElse(path.getParent(), path), name, text, encoding);
    }

    /** Creates a source whose includes are resolved against {@code folder} instead of the file's own folder. */
    public Source(Path path, Path folder, String name, String text, Encoding encoding) {
        this.path = path;
        this.folder = folder;
        this.name = name;
        this.text = text;
        this.encoding = encoding;
    }

    public Path path() {
        return path;
    }

    /** Returns the folder against which this file's includes are resolved. */
    public Path folder() {
        return folder;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Encoding encoding() {
        return encoding;
    }

    public Source withText(String newText) {
        return new Source(path, folder, name, newText, encoding);
    }

    /**
     * Decodes the file's bytes again with another charset. A file with a byte-order mark keeps its encoding.
     *
     * @throws UnreadableException if the bytes are not valid in that charset
     */
    public Source withCharset(Charset charset) {
        Encoding other = new Encoding(charset, false);
        try {
            return encoding.bom() || other.equals(encoding)
                    ? this
                    : new Source(path, folder, name, other.decode(encoding.encode(text)), other);
        } catch (CharacterCodingException e) {
            throw new UnreadableException("its bytes are not valid " + charset);
        }
    }

    /** Returns a copy whose includes are resolved against another folder, as some converters require. */
    public Source withIncludeFolder(Path other) {
        return new Source(path, other, name, text, encoding);
    }

    /** Returns a copy with its own identity, so that two inclusions of one file can be told apart. */
    public Source copy() {
        Source copy = withText(text);
        copy.lineStarts = lineStarts();
        return copy;
    }

    public SourceSpan span(int start, int end) {
        return new SourceSpan(this, start, end);
    }

    /** Returns the number of lines. The text after the last line terminator counts as a line, even if it is empty. */
    public int lineCount() {
        return lineStarts().length;
    }

    /** Returns the 1-based line that contains an offset. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns the 1-based column of an offset. */
    public int column(int offset) {
        return offset - lineStart(line(offset)) + 1;
    }

    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** Returns the offset at which a line ends, before its terminator. */
    public int lineEnd(int line) {
        if (line == lineCount()) {
            return text.length();
        }
        int next = lineStart(line + 1);
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    /** Returns the line terminator to use in edits: the file's first one, or a line feed if it has none. */
    public String newline() {
        return lineCount() == 1 ? "\n" : text.substring(lineEnd(1), lineStart(2));
    }

    private int[] lineStarts() {
        int[] cached = lineStarts;
        if (cached == null) {
            cached = findLineStarts();
            lineStarts = cached;
        }
        return cached;
    }

    private int[] findLineStarts() {
        IntStream.Builder starts = IntStream.builder().add(0);
        int lineFeed = text.indexOf('\n');
        int carriageReturn = text.indexOf('\r');
        while (lineFeed >= 0 || carriageReturn >= 0) {
            boolean loneCarriageReturn = carriageReturn >= 0 && (lineFeed < 0 || carriageReturn + 1 < lineFeed);
            int start = (loneCarriageReturn ? carriageReturn : lineFeed) + 1;
            starts.add(start);
            lineFeed = lineFeed >= 0 && lineFeed < start ? text.indexOf('\n', start) : lineFeed;
            carriageReturn = carriageReturn >= 0 && carriageReturn < start ? text.indexOf('\r', start) : carriageReturn;
        }
        return starts.build().toArray();
    }
}
