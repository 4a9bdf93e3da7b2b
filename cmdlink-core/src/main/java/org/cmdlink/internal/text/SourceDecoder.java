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

/** Detects a file's encoding and decodes its bytes. Every file that cmdlink reads is decoded here. */
public final class SourceDecoder {
    private static final int HEAD_BYTES = 2048;
    private static final List<ByteOrderMark> BYTE_ORDER_MARKS = Stream.of(
                    "UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .map(charset ->
                    new ByteOrderMark(charset, new String("\uFEFF".getBytes(charset), StandardCharsets.ISO_8859_1)))
            .toList();

    /** Matches the start of {@code <?xml version="1.0" encoding="UTF-8"?>}, and captures the encoding. */
    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\A\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"']([\\w.:-]++)");

    /** Matches {@code <meta charset="utf-8">} and captures the charset. It also matches comments, to skip them. */
    private static final Pattern HTML_META =
            Pattern.compile("(?i)<!--.*?-->|<meta\\s[^<>]*?charset\\s*+=\\s*+[\"']?([\\w.:-]++)", Pattern.DOTALL);

    /** Matches a comment such as {@code .. -*- coding: latin-1 -*-} in the first two lines, and captures the name. */
    private static final Pattern RST_COMMENT = Pattern.compile("\\A(?:.*+\\R)??\\.\\. .*?coding[:=]\\s*+([\\w.-]++)");

    private static final Set<String> HTML_EXTENSIONS = Set.of("html", "htm", "xhtml", "xhtm");
    private static final Pattern RST_NAME = Pattern.compile(".*\\.re?st(\\.txt)?");

    /** The extensions of formats that default to UTF-8. For them, UTF-8 is tried before the configured charset. */
    private static final Set<String> UTF_8_BY_DEFINITION =
            Set.of("json", "tour", "yaml", "yml", "xml", "svg", "dita", "e4xmi", "mf");

    private static final Encoding FALLBACK = new Encoding(Encoding.WINDOWS_1252, false);

    private final @Nullable Charset defaultCharset;

    /** A charset and its byte-order mark, which is stored with one character per byte. */
    private record ByteOrderMark(Charset charset, String bytes) {}

    /**
     * Creates a decoder.
     *
     * @param defaultCharset the charset of files that don't declare one; null tries UTF-8 and then Windows-1252
     */
    public SourceDecoder(@Nullable Charset defaultCharset) {
        this.defaultCharset = defaultCharset;
    }

    /**
     * Decodes a file.
     *
     * @throws UnreadableException if the bytes are not valid in the declared or configured encoding
     */
    public Source decode(Path path, String name, byte[] bytes) {
        List<Encoding> candidates = candidates(name.toLowerCase(Locale.ROOT), bytes);
        for (Encoding encoding : candidates) {
            try {
                return new Source(path, name, encoding.decode(bytes), encoding);
            } catch (CharacterCodingException e) {
                // Try the next candidate.
            }
        }
        throw new UnreadableException("its bytes are not valid "
                + candidates.get(candidates.size() - 1).charset());
    }

    /** Returns the encodings to try, in order. */
    private List<Encoding> candidates(String name, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        Optional<Encoding> detected =
                detectByteOrderMark(head).or(() -> head.indexOf(0) < 0 ? Optional.empty() : detectUtf16(bytes));
        if (detected.isPresent()) {
            return List.of(detected.get());
        }
        Charset declared = declaredCharset(name, head);
        Charset charset = declared == null ? defaultCharset : declared;
        if (charset == null || UTF_8.equals(declared)) {
            return List.of(Encoding.PLAIN_UTF_8, FALLBACK);
        }
        Encoding stated = new Encoding(charset, false);
        return declared == null && UTF_8_BY_DEFINITION.contains(PathText.extension(name))
                ? List.of(Encoding.PLAIN_UTF_8, stated)
                : List.of(stated);
    }

    private static Optional<Encoding> detectByteOrderMark(String head) {
        for (ByteOrderMark mark : BYTE_ORDER_MARKS) {
            if (head.startsWith(mark.bytes)) {
                return Optional.of(new Encoding(mark.charset, true));
            }
        }
        return Optional.empty();
    }

    /** Detects UTF-16 without a byte-order mark from the zero byte in each of its Latin characters. */
    private static Optional<Encoding> detectUtf16(byte[] bytes) {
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

    /** Returns the charset that the start of a file declares, or null if it declares no usable one. */
    private static @Nullable Charset declaredCharset(String name, String head) {
        boolean html = HTML_EXTENSIONS.contains(PathText.extension(name));
        if (!html && !head.contains("coding")) {
            return null;
        }
        Pattern formatPattern;
        if (html) {
            formatPattern = HTML_META;
        } else if (RST_NAME.matcher(name).matches()) {
            formatPattern = RST_COMMENT;
        } else {
            formatPattern = XML_DECLARATION;
        }
        return Stream.of(XML_DECLARATION, formatPattern)
                .flatMap(pattern -> pattern.matcher(head).results())
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(SourceDecoder::charset)
                .orElse(null);
    }

    private static Optional<Charset> charset(String label) {
        // As in browsers, ISO-8859-1 and US-ASCII mean Windows-1252. A declaration of UTF-16 is ignored, because it
        // could not have been read as ASCII if it were true.
        return Encoding.charsetNamed(label)
                .map(named -> named.equals(StandardCharsets.ISO_8859_1) || named.equals(StandardCharsets.US_ASCII)
                        ? Encoding.WINDOWS_1252
                        : named)
                .filter(named -> "a".getBytes(named).length == 1);
    }
}
