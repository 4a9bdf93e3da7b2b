package org.cmdlink.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Percent-encoding in UTF-8, and the ways in which hosts undo it. */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static final Pattern ONE_CHARACTER = Pattern.compile("%\\p{XDigit}{2}(?:%[89ABab]\\p{XDigit}){0,3}");
    private static final Pattern PLUS = Pattern.compile("\\+");
    private static final Pattern STRAY = Pattern.compile("%(?!\\p{XDigit}{2})");

    private PercentEncoding() {}

    /** Encodes all but ASCII letters, digits, {@code -._~} and the characters of {@code kept}. */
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

    /** Encodes what can't stand in an address, and keeps its structure and its escapes. */
    public static String encodeUrl(String address) {
        return encode(address, "%:/?#@!$&'()*+,;=");
    }

    /** Decodes as JavaScript's {@code decodeURIComponent}; empty where that throws. */
    public static Optional<String> decodeStrictly(String text) {
        return text.equals(escapeStrayPercents(text)) ? decode(text) : Optional.empty();
    }

    /** Decodes the escapes and keeps a stray {@code %}; empty if the bytes are no UTF-8. */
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
        return decodeStrictly(text.text()).map(unused -> decodeWherePossible(text));
    }

    public static Optional<MappedText> decode(MappedText text) {
        return decode(text.text()).map(unused -> decodeWherePossible(text));
    }

    /** Decodes as a form's values are, in which {@code +} is a space. */
    public static Optional<MappedText> decodeFormValue(MappedText text) {
        return decodeStrictly(text.replace(PLUS, plus -> " "));
    }

    public static MappedText escapeStrayPercents(MappedText text) {
        return text.text().indexOf('%') < 0 ? text : text.replace(STRAY, stray -> "%25");
    }

    /** Turns each {@code %} that starts no escape into {@code %25}, as Markdown renderers do. */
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

    /** Keeps the escapes that are no UTF-8. */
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
