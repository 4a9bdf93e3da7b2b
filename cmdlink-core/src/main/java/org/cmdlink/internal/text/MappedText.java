package org.cmdlink.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Text taken out of a source, such as a paragraph without its indentation or a JSON string without its escapes, that
 * still knows where each of its characters stands.
 */
public final class MappedText {
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

    private final Source source;
    private final String text;
    private final List<Piece> pieces;

    /** From {@code index} of the text on, characters are copies of the source's, or together stand for its range. */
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

    /** Lines of one source, with line feeds between them. Takes at least one. */
    public static MappedText ofLines(List<MappedText> lines) {
        Builder text = builder(lines.get(0).source).append(lines.get(0));
        for (int i = 1; i < lines.size(); i++) {
            int end = lines.get(i - 1).span().end();
            text.appendReplacement("\n", end, Math.max(end, lines.get(i).sourceStart(0)))
                    .append(lines.get(i));
        }
        return text.buildAt(lines.get(0).sourceStart(0));
    }

    /** Its lines without their ends. */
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

    /** The source offset at which the character at {@code index} starts; for the text's length, where it ends. */
    public int sourceStart(int index) {
        Piece piece = pieces.get(pieceAt(index));
        if (index == text.length()) {
            return piece.end;
        }
        return piece.copied ? piece.start + index - piece.index : piece.start;
    }

    /** The source offset at which the character before {@code index} ends. */
    public int sourceEnd(int index) {
        if (index == 0) {
            return sourceStart(0);
        }
        Piece piece = pieces.get(pieceAt(index - 1));
        return piece.copied ? piece.start + index - piece.index : piece.end;
    }

    /** Where the characters between two indexes stand in the source, with whatever was left out between them. */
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

    /** The parts between the occurrences of a separator, at most so many. Empty ones count. */
    public List<MappedText> split(String separator, int most) {
        List<MappedText> parts = new ArrayList<>();
        int start = 0;
        for (int at;
                parts.size() < most - 1 && (at = text.indexOf(separator, start)) >= 0;
                start = at + separator.length()) {
            parts.add(slice(start, at));
        }
        parts.add(sliceFrom(start));
        return parts;
    }

    public List<MappedText> split(String separator) {
        return split(separator, Integer.MAX_VALUE);
    }

    /** Takes escapes off: what each match is replaced with stands where the match did. */
    public MappedText replace(Pattern escape, Function<MatchResult, String> meaning) {
        Matcher match = escape.matcher(text);
        Builder plain = builder(source);
        int copied = 0;
        while (match.find()) {
            String meant = meaning.apply(match);
            if (!meant.equals(match.group())) {
                plain.append(this, copied, match.start())
                        .appendReplacement(meant, sourceStart(match.start()), sourceEnd(match.end()));
                copied = match.end();
            }
        }
        return copied == 0 ? this : plain.append(this, copied, text.length()).buildAt(sourceStart(0));
    }

    /** This as a decoder that keeps no places has read it. All between their common start and end is one escape. */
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

    /** Whether it stands in its file just as it reads, with no escape, so that an edit there is safe. */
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

    /** Puts an excerpt together from left to right. */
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
                // Java copies a whole string at once, but a part of one character by character.
                text.append(source.text().substring(start, end));
            }
            return this;
        }

        /** Appends text that stands for the source between two offsets, as a character does for its escape. */
        public Builder appendReplacement(CharSequence standIn, int start, int end) {
            if (!standIn.isEmpty()) {
                pieces.add(new Piece(text.length(), start, end, false));
                text.append(standIn);
            }
            return this;
        }

        /** Appends a part of another excerpt of the same source. */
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

        /** Takes the offset at which it stands if it is empty. */
        public MappedText buildAt(int offset) {
            return pieces.isEmpty()
                    ? of(source.span(offset, offset))
                    : new MappedText(source, text.toString(), List.copyOf(pieces));
        }
    }
}
