package org.cmdlink.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one file, with its line ends as they were saved. Offsets count UTF-16 units from 0. */
public final class Source {
    private final Path path;
    private final Path folder;
    private final String name;
    private final String text;
    private final Encoding encoding;
    private volatile int @Nullable [] lineStarts;

    /**
     * Makes a source from decoded text.
     *
     * @param path absolute and normalized
     * @param name the path as reports show it
     */
    public Source(Path path, String name, String text, Encoding encoding) {
        this(path, requireNonNullElse(path.getParent(), path), name, text, encoding);
    }

    /** For a converter that resolves a document's includes against another folder than its own. */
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

    /** What the paths of its includes start from. */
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
     * The same bytes in another encoding.
     *
     * @throws UnreadableException if they are not valid in it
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

    /** For a converter that resolves its includes against another folder than its own. */
    public Source withIncludeFolder(Path other) {
        return new Source(path, other, name, text, encoding);
    }

    /** The same text as another object, so that two readings of a file can be told apart. */
    public Source copy() {
        Source copy = withText(text);
        copy.lineStarts = lineStarts();
        return copy;
    }

    public SourceSpan span(int start, int end) {
        return new SourceSpan(this, start, end);
    }

    /** The number of lines. What follows the last line end counts as one, even if it is empty. */
    public int lineCount() {
        return lineStarts().length;
    }

    /** The line, from 1, that holds an offset. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column, from 1, of an offset. */
    public int column(int offset) {
        return offset - lineStart(line(offset)) + 1;
    }

    public int lineStart(int line) {
        return lineStarts()[line - 1];
    }

    /** The offset of a line's line end. */
    public int lineEnd(int line) {
        if (line == lineCount()) {
            return text.length();
        }
        int next = lineStart(line + 1);
        return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
    }

    /** The line end to write into this file: the first that it has. */
    public String newline() {
        return lineCount() == 1 ? "\n" : text.substring(lineEnd(1), lineStart(2));
    }

    private int[] lineStarts() {
        int[] known = lineStarts;
        if (known == null) {
            known = findLineStarts();
            lineStarts = known;
        }
        return known;
    }

    private int[] findLineStarts() {
        IntStream.Builder starts = IntStream.builder().add(0);
        int feed = text.indexOf('\n');
        int carriageReturn = text.indexOf('\r');
        while (feed >= 0 || carriageReturn >= 0) {
            boolean alone = carriageReturn >= 0 && (feed < 0 || carriageReturn + 1 < feed);
            int start = (alone ? carriageReturn : feed) + 1;
            starts.add(start);
            feed = feed >= 0 && feed < start ? text.indexOf('\n', start) : feed;
            carriageReturn = carriageReturn >= 0 && carriageReturn < start ? text.indexOf('\r', start) : carriageReturn;
        }
        return starts.build().toArray();
    }
}
