package io.regmend.match;

/** Whether the pattern must match the whole text, or only some part of it. */
public enum Mode {
    WHOLE_TEXT,
    SEARCH;

    /** The name in batch requests and in files. */
    public String id() {
        return this == SEARCH ? "search" : "full";
    }
}
