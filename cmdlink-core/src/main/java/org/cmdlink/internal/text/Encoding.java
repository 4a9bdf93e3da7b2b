package org.cmdlink.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * A file's charset and byte-order mark. Encoding the decoded text produces the original bytes again.
 *
 * @param bom whether the file starts with a byte-order mark, which is not part of the text
 */
public record Encoding(Charset charset, boolean bom) {
    public static final Encoding PLAIN_UTF_8 = new Encoding(UTF_8, false);
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /**
     * The characters of the bytes 0x80 to 0x9F. Java rejects five of these bytes, which browsers and Windows decode as
     * control characters.
     */
    private static final String WINDOWS_1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /**
     * Returns the charset with a name, or empty if it is unknown or can't encode. Document converters also ignore a
     * name that they don't know.
     */
    public static Optional<Charset> charsetNamed(String name) {
        try {
            return Optional.of(Charset.forName(name.strip().replace("latin-1", "latin1")))
                    .filter(Charset::canEncode);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    public boolean canEncode(String text) {
        return charset.equals(WINDOWS_1252)
                ? text.chars().allMatch(c -> windowsByte(c) >= 0)
                : charset.newEncoder().canEncode(text);
    }

    public byte[] encode(String text) {
        if (!charset.equals(WINDOWS_1252)) {
            return (bom ? '\uFEFF' + text : text).getBytes(charset);
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) windowsByte(text.charAt(i));
        }
        return bytes;
    }

    String decode(byte[] bytes) throws CharacterCodingException {
        if (charset.equals(WINDOWS_1252)) {
            char[] chars = new char[bytes.length];
            for (int i = 0; i < chars.length; i++) {
                int b = bytes[i] & 0xFF;
                chars[i] = b >= 0x80 && b < 0xA0 ? WINDOWS_1252_HIGH.charAt(b - 0x80) : (char) b;
            }
            return new String(chars);
        }
        int start = bom ? "\uFEFF".getBytes(charset).length : 0;
        // The lenient decoder is much faster. It writes U+FFFD for invalid bytes, so only a text with that character
        // needs the strict decoder.
        String text = new String(bytes, start, bytes.length - start, charset);
        return text.indexOf('\uFFFD') < 0
                ? text
                : charset.newDecoder()
                        .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                        .toString();
    }

    /** Returns the Windows-1252 byte of a character, or -1 if it has none. */
    private static int windowsByte(int c) {
        if (c < 0x80 || (c >= 0xA0 && c <= 0xFF)) {
            return c;
        }
        int high = WINDOWS_1252_HIGH.indexOf(c);
        return high < 0 ? -1 : 0x80 + high;
    }
}
