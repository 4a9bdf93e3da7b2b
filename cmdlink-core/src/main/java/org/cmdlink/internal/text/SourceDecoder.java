package org.cmdlink.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how a file's bytes are encoded. Every file that cmdlink reads comes through here. */
public final class SourceDecoder {
    private static final int HEAD_BYTES = 2048;
    private static final List<Mark> MARKS = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .map(charset -> new Mark(charset, new String("\uFEFF".getBytes(charset), StandardCharsets.ISO_8859_1)))
            .toList();

    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\A\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([\\w.:-]++)");
    private static final Pattern HTML_META =
            Pattern.compile("(?i)<!--.*?-->|<meta\\s[^<>]*?charset\\s*+=\\s*+[\"']?([\\w.:-]++)", Pattern.DOTALL);
    private static final Pattern RST_COMMENT = Pattern.compile("\\A(?:.*+\\R)??\\.\\. .*?coding[:=]\\s*+([\\w.-]++)");

    private static final Set<String> HTML = Set.of("html", "htm", "xhtml", "xhtm");
    private static final Pattern RST_NAME = Pattern.compile(".*\\.re?st(\\.txt)?");
    private static final Set<String> UTF_8_BY_DEFINITION =
            Set.of("json", "tour", "yaml", "yml", "xml", "svg", "dita", "e4xmi", "mf");

    private static final Encoding FALLBACK = new Encoding(Encoding.WINDOWS_1252, false);

    private final @Nullable Charset undeclared;

    /** A byte-order mark, with a character for each byte. */
    private record Mark(Charset charset, String bytes) {}

    /** Takes the encoding of files that declare none. Without one they are UTF-8, or else Windows-1252. */
    public SourceDecoder(@Nullable Charset undeclared) {
        this.undeclared = undeclared;
    }

    /**
     * Decodes a file.
     *
     * @throws UnreadableException if the bytes are not in the encoding that they are said to be in
     */
    public Source decode(Path path, String name, byte[] bytes) {
        List<Encoding> candidates = candidates(name.toLowerCase(Locale.ROOT), bytes);
        for (Encoding encoding : candidates) {
            try {
                return new Source(path, name, encoding.decode(bytes), encoding);
            } catch (CharacterCodingException e) {
                // The next candidate may fit.
            }
        }
        throw new UnreadableException("its bytes are not valid "
                + candidates.get(candidates.size() - 1).charset());
    }

    /** Whether decoding can't fail, and leaves each byte of ASCII as it is. Only the usual encodings are known to. */
    public boolean keepsAscii(String name, byte[] bytes) {
        List<Encoding> candidates = candidates(name.toLowerCase(Locale.ROOT), bytes);
        return candidates.get(candidates.size() - 1).charset().equals(FALLBACK.charset());
    }

    private List<Encoding> candidates(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        Optional<Encoding> marked =
                byByteOrderMark(head).or(() -> head.indexOf(0) < 0 ? Optional.empty() : byZeroBytes(bytes));
        if (marked.isPresent()) {
            return List.of(marked.get());
        }
        Charset declared = declared(name, head);
        Charset charset = declared == null ? undeclared : declared;
        if (charset == null || UTF_8.equals(declared)) {
            return List.of(Encoding.PLAIN_UTF_8, FALLBACK);
        }
        Encoding stated = new Encoding(charset, false);
        return declared == null && UTF_8_BY_DEFINITION.contains(PathText.extension(name))
                ? List.of(Encoding.PLAIN_UTF_8, stated)
                : List.of(stated);
    }

    private static Optional<Encoding> byByteOrderMark(String head) {
        for (Mark mark : MARKS) {
            if (head.startsWith(mark.bytes)) {
                return Optional.of(new Encoding(mark.charset, true));
            }
        }
        return Optional.empty();
    }

    /** UTF-16 without a mark shows by the zero half of its Latin characters. */
    private static Optional<Encoding> byZeroBytes(byte[] bytes) {
        int length = Math.min(bytes.length, HEAD_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (bytes.length % 2 != 0 || most < 2 || most * 8 < length || Math.min(zeros[0], zeros[1]) * 8 > most) {
            return Optional.empty();
        }
        return Optional.of(
                new Encoding(zeros[1] == most ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false));
    }

    private static @Nullable Charset declared(String name, String head) {
        boolean html = HTML.contains(PathText.extension(name));
        if (!html && !head.contains("coding")) {
            return null;
        }
        Pattern own = html ? HTML_META : RST_NAME.matcher(name).matches() ? RST_COMMENT : XML_DECLARATION;
        return Stream.of(XML_DECLARATION, own)
                .flatMap(pattern -> pattern.matcher(head).results())
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(SourceDecoder::charset)
                .orElse(null);
    }

    private static Optional<Charset> charset(String label) {
        // As in browsers: these two mean Windows-1252, and what could be read as ASCII is not UTF-16.
        return Encoding.named(label)
                .map(named -> named.equals(StandardCharsets.ISO_8859_1) || named.equals(StandardCharsets.US_ASCII)
                        ? Encoding.WINDOWS_1252
                        : named)
                .filter(named -> "a".getBytes(named).length == 1);
    }
}
