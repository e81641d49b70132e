package io.regmend.ui.parts;

/**
 * An example while it is in a text field. A field drops line breaks, tabs and other control characters, so signs such
 * as ↵ stand in for them. If the example itself contained such a sign, the sign is kept as it is.
 */
record TypedExample(String original) {
    static final String LINE_BREAK = "↵";

    private static final char FIRST_CONTROL_PICTURE = '␀';
    private static final char DELETE = 0x7F;
    private static final char DELETE_PICTURE = '␡';

    /** The text as the field shows it. */
    static String shown(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.chars().forEach(c -> shown.append(signFor((char) c)));
        return shown.toString();
    }

    /** The example that the field's content stands for. */
    String meant(String shown) {
        if (shown.equals(shown(original))) {
            return original;
        }
        String meant = shown;
        for (char control = 0; control <= DELETE; control++) {
            if (original.indexOf(signFor(control)) < 0) {
                meant = meant.replace(signFor(control), control);
            }
        }
        return meant;
    }

    private static char signFor(char c) {
        return switch (c) {
            case '\n' -> LINE_BREAK.charAt(0);
            case '\t' -> '⇥';
            case '\r' -> '⇤';
            case DELETE -> DELETE_PICTURE;
            default -> c < ' ' ? (char) (FIRST_CONTROL_PICTURE + c) : c;
        };
    }
}
