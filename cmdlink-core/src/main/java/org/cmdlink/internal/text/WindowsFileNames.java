package org.cmdlink.internal.text;

import java.util.regex.Pattern;

/**
 * Gives Windows a name for each file name that it forbids, so that looking up {@code a?.md} finds no file there instead
 * of failing. Each forbidden character is moved into Unicode's private use area, as Cygwin and WSL do when they store
 * such a name on a Windows disk.
 */
final class WindowsFileNames {
    private static final int OFFSET = 0xF000;

    /** Matches the characters that no name may have, and a final dot or space, which Windows would drop. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("[\\x00-\\x1F\"*:<>?\\\\|]|(?<!(?:^|/)\\.?)\\.(?=/|$)| (?=/|$)");

    private WindowsFileNames() {}

    /** Escapes a path whose separator is {@code /}. */
    static String escape(String path) {
        return FORBIDDEN
                .matcher(path)
                .replaceAll(found -> Character.toString(found.group().charAt(0) + OFFSET));
    }

    static String unescape(String path) {
        char[] characters = path.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= OFFSET && characters[i] < OFFSET + 0x80) {
                characters[i] = (char) (characters[i] - OFFSET);
            }
        }
        return new String(characters);
    }
}
