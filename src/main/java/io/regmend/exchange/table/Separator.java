package io.regmend.exchange.table;

import java.util.Locale;

/** How a text is split into cells. Of two that fit equally well, the earlier is taken. */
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

    /** Empty where nothing splits. */
    public String sign() {
        return sign;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
