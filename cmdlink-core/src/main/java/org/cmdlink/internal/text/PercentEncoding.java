package org.cmdlink.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Percent-encodes text as UTF-8, and decodes it in the various ways that hosts do. */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Matches the escapes of one UTF-8 character, such as {@code %20} or {@code %C3%A9}. */
    private static final Pattern ONE_CHARACTER = Pattern.compile("%\\p{XDigit}{2}(?:%[89ABab]\\p{XDigit}){0,3}");

    private static final Pattern PLUS = Pattern.compile("\\+");
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private PercentEncoding() {}

    /** Encodes everything except ASCII letters, digits, {@code -._~} and the characters in {@code kept}. */
    public static String encode(String text, String kept) {
        StringBuilder encoded = new StringBuilder(text.length());
        for (byte b : text.getBytes(UTF_8)) {
            char c = (char) (b & 0xFF);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || "-._~".indexOf(c) >= 0 || kept.indexOf(c) >= 0)) {
                encoded.append(c);
            } else {
                encoded.append('%').append(HEX.toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    public static String encode(String text) {
        return encode(text, "");
    }

    /** Encodes the characters that are not allowed in a URL, and keeps its delimiters and existing escapes. */
    public static String encodeUrl(String url) {
        return encode(url, "%:/?#@!$&'()*+,;=");
    }

    /** Decodes like JavaScript's {@code decodeURIComponent}. Returns empty where that function throws. */
    public static Optional<String> decodeStrictly(String text) {
        return text.equals(escapeStrayPercents(text)) ? decode(text) : Optional.empty();
    }

    /** Decodes the escapes and keeps any stray {@code %}. Returns empty if the bytes are not valid UTF-8. */
    public static Optional<String> decode(String text) {
        if (text.indexOf('%') < 0) {
            return Optional.of(text);
        }
        StringBuilder decoded = new StringBuilder(text.length());
        ByteBuffer bytes = ByteBuffer.allocate(text.length() / 3);
        try {
            for (int i = 0; i < text.length(); ) {
                if (!isEscape(text, i)) {
                    decoded.append(text.charAt(i++));
                    continue;
                }
                for (bytes.clear(); isEscape(text, i); i += 3) {
                    bytes.put((byte) HexFormat.fromHexDigits(text, i + 1, i + 3));
                }
                decoded.append(UTF_8.newDecoder().decode(bytes.flip()));
            }
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
        return Optional.of(decoded.toString());
    }

    public static Optional<MappedText> decodeStrictly(MappedText text) {
        return decodeStrictly(text.text()).isPresent() ? Optional.of(decodeWherePossible(text)) : Optional.empty();
    }

    public static Optional<MappedText> decode(MappedText text) {
        return decode(text.text()).isPresent() ? Optional.of(decodeWherePossible(text)) : Optional.empty();
    }

    /** Decodes a form value, in which {@code +} is a space. Returns empty if an escape is invalid. */
    public static Optional<MappedText> decodeFormValue(MappedText text) {
        return decodeStrictly(text.replace(PLUS, plus -> " "));
    }

    public static MappedText escapeStrayPercents(MappedText text) {
        return text.text().indexOf('%') < 0 ? text : text.replace(STRAY_PERCENT, stray -> "%25");
    }

    /** Turns each {@code %} that doesn't start an escape into {@code %25}, as Markdown renderers do. */
    public static String escapeStrayPercents(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        StringBuilder repaired = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            repaired.append(text.charAt(i));
            if (text.charAt(i) == '%' && !isEscape(text, i)) {
                repaired.append("25");
            }
        }
        return repaired.toString();
    }

    /** Decodes the escapes that are valid UTF-8, and leaves the others as they are. */
    private static MappedText decodeWherePossible(MappedText text) {
        return text.text().indexOf('%') < 0
                ? text
                : text.replace(ONE_CHARACTER, escape -> decode(escape.group()).orElse(escape.group()));
    }

    private static boolean isEscape(String text, int at) {
        return at + 2 < text.length()
                && text.charAt(at) == '%'
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }
}
