package org.cmdlink.internal.markup.rst;

import java.util.regex.Pattern;
import org.cmdlink.internal.text.MappedText;

/** How docutils reads and takes an address. */
final class Addresses {
    private static final Pattern SPECIAL = Pattern.compile("[*]|_$");

    private static final Pattern NOT_IN_ADDRESS = Pattern.compile("(?s)\\\\.|\\p{javaWhitespace}");

    private Addresses() {}

    /** White space is deleted, so that an address can wrap. A backslash keeps the character after it. */
    static String joined(String typed) {
        StringBuilder address = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if (c == '\\' && i + 1 < typed.length()) {
                address.append(typed.charAt(++i) == '\n' ? ' ' : typed.charAt(i));
            } else if (!Character.isWhitespace(c)) {
                address.append(c);
            }
        }
        return address.toString();
    }

    /** The same with the place of each character. */
    static MappedText joined(MappedText typed) {
        return typed.replace(NOT_IN_ADDRESS, mark -> joined(mark.group()));
    }

    /** A final underscore would make the address the name of another target. */
    static String escaped(String href) {
        return SPECIAL.matcher(href).replaceAll("\\\\$0");
    }
}
