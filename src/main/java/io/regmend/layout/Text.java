package io.regmend.layout;

/** One line in {@link #FONT}, centred on a point. It has no control characters. {@code size} is the font's size. */
public record Text(String text, Point centre, double size) {
    public static final String FONT = "DejaVu Sans Mono";
    public static final double NAME_SIZE = 15;
    /** For names of several symbols. */
    public static final double LONG_NAME_SIZE = 13;

    public static final double EDGE_SIZE = 14;
    /** For captions and priority numbers. */
    public static final double SMALL_SIZE = 11;

    /** The width of a symbol, as a share of the font's size. */
    private static final double ADVANCE = 0.602;

    private static final double LINE_HEIGHT = 1.2;
    private static final double BASELINE = 0.35;

    /** From this code point on, most symbols are East Asian or emoji. Their fonts are about twice as wide. */
    private static final int FIRST_WIDE = 0x2E80;

    public double width() {
        return text.codePoints().map(symbol -> symbol < FIRST_WIDE ? 1 : 2).sum() * ADVANCE * size;
    }

    public double height() {
        return LINE_HEIGHT * size;
    }

    /** The y coordinate of the line on which the letters stand. */
    public double baseline() {
        return centre.y() + BASELINE * size;
    }

    public Box box() {
        return Box.around(centre, width(), height());
    }

    Text at(Point place) {
        return new Text(text, place, size);
    }

    Text shifted(Point by) {
        return at(centre.plus(by));
    }
}
