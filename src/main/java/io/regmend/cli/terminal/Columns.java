package io.regmend.cli.terminal;

import java.util.Arrays;

/** How many columns a text takes in a terminal. */
public final class Columns {
    /** The ranges whose East Asian Width is Wide or Fullwidth in Unicode 14, joined across unassigned code points. */
    private static final String WIDE = """
            1100-115F 231A-231B 2329-232A 23E9-23EC 23F0-23F0 23F3-23F3 25FD-25FE 2614-2615 2648-2653 267F-267F
            2693-2693 26A1-26A1 26AA-26AB 26BD-26BE 26C4-26C5 26CE-26CE 26D4-26D4 26EA-26EA 26F2-26F3 26F5-26F5
            26FA-26FA 26FD-26FD 2705-2705 270A-270B 2728-2728 274C-274C 274E-274E 2753-2755 2757-2757 2795-2797
            27B0-27B0 27BF-27BF 2B1B-2B1C 2B50-2B50 2B55-2B55 2E80-303E 3041-3247 3250-4DBF 4E00-A4C6 A960-A97C
            AC00-D7A3 F900-FAD9 FE10-FE6B FF01-FF60 FFE0-FFE6 16FE0-1B2FB 1F004-1F004 1F0CF-1F0CF 1F18E-1F18E
            1F191-1F19A 1F200-1F320 1F32D-1F335 1F337-1F37C 1F37E-1F393 1F3A0-1F3CA 1F3CF-1F3D3 1F3E0-1F3F0
            1F3F4-1F3F4 1F3F8-1F43E 1F440-1F440 1F442-1F4FC 1F4FF-1F53D 1F54B-1F54E 1F550-1F567 1F57A-1F57A
            1F595-1F596 1F5A4-1F5A4 1F5FB-1F64F 1F680-1F6C5 1F6CC-1F6CC 1F6D0-1F6D2 1F6D5-1F6DF 1F6EB-1F6EC
            1F6F4-1F6FC 1F7E0-1F7F0 1F90C-1F93A 1F93C-1F945 1F947-1F9FF 1FA70-1FAF6 20000-3FFFD""";

    /** The first and last code point of each range, in order. */
    private static final int[] BOUNDS = Arrays.stream(WIDE.split("[-\\s]"))
            .mapToInt(hex -> Integer.parseInt(hex, 16))
            .toArray();

    private Columns() {}

    public static int of(String text) {
        int columns = 0;
        int at = 0;
        while (at < text.length()) {
            int symbol = text.codePointAt(at);
            columns += symbol < 0x80 ? 1 : of(symbol);
            at += Character.charCount(symbol);
        }
        return columns;
    }

    private static int of(int symbol) {
        int type = Character.getType(symbol);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || isJoiningJamo(symbol)) {
            return 0;
        }
        int index = Arrays.binarySearch(BOUNDS, symbol);
        boolean insideRange = index >= 0 || (-index - 1) % 2 == 1;
        return insideRange ? 2 : 1;
    }

    /** The vowels and final consonants of a decomposed Hangul syllable share the columns of its first letter. */
    private static boolean isJoiningJamo(int symbol) {
        return symbol >= 0x1160 && symbol <= 0x11FF;
    }
}
