package io.regmend.exchange.table;

import java.util.Locale;

/** What a part of a file is used for. The user can pick each. */
public enum PartUse {
    SHEET,
    HEADER,
    NAME,
    ANSWER,
    TEXT,
    SIDE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
