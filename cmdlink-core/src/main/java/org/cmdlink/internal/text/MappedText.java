package org.cmdlink.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text extracted from a source, with a map from each character back to its source offsets. Examples are a paragraph
 * without its indentation and a JSON string with its escapes decoded.
 *
 * <p>An <em>index</em> is a position in this text, and an <em>offset</em> is a position in the source.
 */
public final class MappedText {
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

    private final Source source;
    private final String text;
    private final List<Piece> pieces;

    /**
     * A run of the text that begins at {@code index} and comes from the source range {@code start} to {@code end}. If
     * it is {@code copied}, it maps character by character. Otherwise it replaces the range as a whole.
     */
    private record Piece(int index, int start, int end, boolean copied) {}

    private MappedText(Source source, String text, List<Piece> pieces) {
        this.source = source;
        this.text = text;
        this.pieces = pieces;
    }

    public static MappedText of(SourceSpan span) {
        return new MappedText(span.source(), span.text(), List.of(new Piece(0, span.start(), span.end(), true)));
    }

    public static MappedText of(Source source) {
        return new MappedText(
                source, source.text(), List.of(new Piece(0, 0, source.text().length(), true)));
    }

    public static Builder builder(Source source) {
        return new Builder(source);
    }

    /** Joins lines of one source with line feeds. The list must not be empty. */
    public static MappedText ofLines(List<MappedText> lines) {
        Builder text = builder(lines.get(0).source).append(lines.get(0));
        for (int i = 1; i < lines.size(); i++) {
            int end = lines.get(i - 1).span().end();
            text.appendReplacement("\n", end, Math.max(end, lines.get(i).sourceStart(0)))
                    .append(lines.get(i));
        }
        return text.buildAt(lines.get(0).sourceStart(0));
    }

    /** Splits the text into lines, without their line terminators. */
    public List<MappedText> lines() {
        List<MappedText> lines = new ArrayList<>();
        int start = 0;
        for (Matcher end = LINE_END.matcher(text); end.find(); start = end.end()) {
            lines.add(slice(start, end.start()));
        }
        lines.add(sliceFrom(start));
        return lines;
    }

    public Source source() {
        return source;
    }

    public String text() {
        return text;
    }

    /**
     * Returns the source offset at which the character at {@code index} starts. For the text's length, returns the
     * offset at which the text ends.
     */
    public int sourceStart(int index) {
        Piece piece = pieces.get(pieceAt(index));
        if (index == text.length()) {
            return piece.end;
        }
        return piece.copied ? piece.start + index - piece.index : piece.start;
    }

    /** Returns the source offset at which the character before {@code index} ends. */
    public int sourceEnd(int index) {
        if (index == 0) {
            return sourceStart(0);
        }
        Piece piece = pieces.get(pieceAt(index - 1));
        return piece.copied ? piece.start + index - piece.index : piece.end;
    }

    /**
     * Returns the source span of the characters between two indexes, including any source text omitted between them.
     */
    public SourceSpan span(int from, int to) {
        int start = sourceStart(from);
        return source.span(start, to == from ? start : Math.max(start, sourceEnd(to)));
    }

    public SourceSpan span() {
        return span(0, text.length());
    }

    public MappedText slice(int from, int to) {
        if (from == 0 && to == text.length()) {
            return this;
        }
        return from == to || (pieces.size() == 1 && pieces.get(0).copied)
                ? of(span(from, to))
                : builder(source).append(this, from, to).build();
    }

    public MappedText sliceFrom(int index) {
        return slice(index, text.length());
    }

    public MappedText strip() {
        int start = text.length() - text.stripLeading().length();
        return slice(start, Math.max(start, text.stripTrailing().length()));
    }

    /** Splits the text at a separator into at most {@code limit} parts. Empty parts are kept. */
    public List<MappedText> split(String separator, int limit) {
        List<MappedText> parts = new ArrayList<>();
        int start = 0;
        for (int at;
                parts.size() < limit - 1 && (at = text.indexOf(separator, start)) >= 0;
                start = at + separator.length()) {
            parts.add(slice(start, at));
        }
        parts.add(sliceFrom(start));
        return parts;
    }

    public List<MappedText> split(String separator) {
        return split(separator, Integer.MAX_VALUE);
    }

    /** Replaces each match, typically to decode an escape. A replacement maps to the source range of its match. */
    public MappedText replace(Pattern escape, Function<MatchResult, String> replacer) {
        Matcher match = escape.matcher(text);
        Builder result = builder(source);
        int copied = 0;
        while (match.find()) {
            String replacement = replacer.apply(match);
            if (!replacement.equals(match.group())) {
                result.append(this, copied, match.start())
                        .appendReplacement(replacement, sourceStart(match.start()), sourceEnd(match.end()));
                copied = match.end();
            }
        }
        return copied == 0 ? this : result.append(this, copied, text.length()).buildAt(sourceStart(0));
    }

    /**
     * Maps the output of a decoder that doesn't track positions back to this text's source. Everything between the
     * common prefix and the common suffix of the two texts is treated as one escape.
     */
    public MappedText decodedAs(String decoded) {
        if (decoded.equals(text)) {
            return this;
        }
        int shorter = Math.min(text.length(), decoded.length());
        int head = 0;
        while (head < shorter && text.charAt(head) == decoded.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && text.charAt(text.length() - 1 - tail) == decoded.charAt(decoded.length() - 1 - tail)) {
            tail++;
        }
        SourceSpan differing = span(head, text.length() - tail);
        return builder(source)
                .append(this, 0, head)
                .appendReplacement(decoded.substring(head, decoded.length() - tail), differing.start(), differing.end())
                .append(this, text.length() - tail, text.length())
                .buildAt(sourceStart(0));
    }

    /** Returns whether the text is identical to its source span, with no escapes, so that it is safe to edit there. */
    public boolean isVerbatim() {
        return span().text().equals(text);
    }

    private int pieceAt(int index) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (pieces.get(middle).index <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Builds a {@link MappedText} from left to right. */
    public static final class Builder {
        private final Source source;
        private final StringBuilder text = new StringBuilder();
        private final List<Piece> pieces = new ArrayList<>();

        private Builder(Source source) {
            this.source = source;
        }

        /** Appends the source's own text between two offsets. */
        public Builder appendSource(int start, int end) {
            if (start < end) {
                pieces.add(new Piece(text.length(), start, end, true));
                // StringBuilder copies a whole string in bulk, but a range of one character by character.
                text.append(source.text().substring(start, end));
            }
            return this;
        }

        /** Appends text that replaces the source between two offsets, such as the character that an escape denotes. */
        public Builder appendReplacement(CharSequence replacement, int start, int end) {
            if (!replacement.isEmpty()) {
                pieces.add(new Piece(text.length(), start, end, false));
                text.append(replacement);
            }
            return this;
        }

        /** Appends a range of another mapped text, which must have the same source. */
        public Builder append(MappedText other, int from, int to) {
            int index = from;
            for (int i = other.pieceAt(from); index < to; i++) {
                int next = Math.min(to, i + 1 < other.pieces.size() ? other.pieces.get(i + 1).index : to);
                if (other.pieces.get(i).copied) {
                    appendSource(other.sourceStart(index), other.sourceEnd(next));
                } else {
                    appendReplacement(
                            other.text.substring(index, next), other.sourceStart(index), other.sourceEnd(next));
                }
                index = next;
            }
            return this;
        }

        public Builder append(MappedText other) {
            return append(other, 0, other.text.length());
        }

        public MappedText build() {
            return buildAt(0);
        }

        /** Builds the text. If it is empty, it is positioned at the source offset {@code offset}. */
        public MappedText buildAt(int offset) {
            return pieces.isEmpty()
                    ? of(source.span(offset, offset))
                    : new MappedText(source, text.toString(), List.copyOf(pieces));
        }
    }
}
