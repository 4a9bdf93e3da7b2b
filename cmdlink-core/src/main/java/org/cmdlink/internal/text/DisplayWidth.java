package org.cmdlink.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures how many columns text takes in a fixed-width font: two for CJK and emoji, none for a combining accent. */
public final class DisplayWidth {
    /** The first and last code point of each range that Unicode classifies as wide or full-width. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x231A, 0x231B, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615,
        0x2648, 0x2653, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5, 0x26D4, 0x26D4, 0x2705, 0x2705,
        0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755, 0x2757, 0x2757, 0x2795, 0x2797,
        0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x2E80, 0x303E, 0x3041, 0x4DBF, 0x4E00, 0xA4CF, 0xA960, 0xA97F,
        0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300,
                0x1F320,
        0x1F32D, 0x1F64F, 0x1F680, 0x1F6C5, 0x1F7E0, 0x1F7EB, 0x1F90C, 0x1F9FF, 0x1FA70, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private DisplayWidth() {}

    public static int of(String text) {
        return IntStream.range(0, text.length())
                .map(index -> ofCharAt(text, index))
                .sum();
    }

    /** Returns the width of the character at an index. A surrogate pair has its whole width at its first half. */
    public static int ofCharAt(String text, int index) {
        int c = text.codePointAt(index);
        if (c < 0x300) {
            return 1;
        }
        if (Character.isLowSurrogate(text.charAt(index)) || c <= 0x36F || c == 0x3099 || c == 0x309A) {
            return 0;
        }
        int found = Arrays.binarySearch(WIDE, c);
        return found >= 0 || (-found - 1) % 2 == 1 ? 2 : 1;
    }
}
