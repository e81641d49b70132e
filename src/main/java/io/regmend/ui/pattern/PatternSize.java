package io.regmend.ui.pattern;

/** How large a pattern is set. The fonts are in the style sheets, under the name of each size. */
enum PatternSize {
    LARGE(31, 45),
    /** For a long pattern in the Theory layout, so that all of it stays in view. */
    SMALL(22, 45),
    /** For the Work layout, where a real pattern should fit on one line. */
    COMPACT(20, 33);

    private static final int LONGEST_LARGE = 80;

    /** The height of a mark. */
    final double glyphs;

    /** The least height of the editor. */
    final double line;

    PatternSize(double glyphs, double line) {
        this.glyphs = glyphs;
        this.line = line;
    }

    static PatternSize of(String pattern, boolean work) {
        return work ? COMPACT : pattern.length() > LONGEST_LARGE ? SMALL : LARGE;
    }
}
