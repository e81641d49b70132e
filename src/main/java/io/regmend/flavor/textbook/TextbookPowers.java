package io.regmend.flavor.textbook;

import java.util.stream.Collectors;

/** The two ways in which a course writes a count: {@code a^2} and {@code a²}. */
enum TextbookPowers {
    CARET("0123456789", "^+"),
    RAISED("⁰¹²³⁴⁵⁶⁷⁸⁹", "⁺");

    private final String digits;
    private final String plus;

    TextbookPowers(String digits, String plus) {
        this.digits = digits;
        this.plus = plus;
    }

    /** The value of a digit, or -1 for any other symbol. */
    int valueOf(int symbol) {
        return digits.indexOf(symbol);
    }

    /** The sign for "one or more". */
    String plus() {
        return plus;
    }

    /**
     * Writes a count. After a caret, several digits get braces, so that they are not read as symbols of the alphabet.
     */
    String power(int count) {
        String number = String.valueOf(count)
                .chars()
                .mapToObj(digit -> Character.toString(digits.charAt(digit - '0')))
                .collect(Collectors.joining());
        return this == RAISED ? number : number.length() > 1 ? "^{" + number + "}" : "^" + number;
    }
}
