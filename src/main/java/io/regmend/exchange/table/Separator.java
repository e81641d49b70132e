package io.regmend.exchange.table;

import java.util.Locale;

/** How a text is split into cells. If two separators fit equally well, the one listed first is taken. */
public enum Separator {
    /** One column, whose cells may be in quotation marks. */
    NONE(""),
    TAB("\t"),
    SEMICOLON(";"),
    COMMA(","),
    BAR("|"),
    /** Each line is one cell, exactly as it stands. */
    LINES("");

    private final String sign;

    Separator(String sign) {
        this.sign = sign;
    }

    /** The sign between cells, or the empty string if lines are not split. */
    public String sign() {
        return sign;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
