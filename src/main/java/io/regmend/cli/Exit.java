package io.regmend.cli;

/** The exit codes, which are those of grep. */
final class Exit {
    static final int YES = 0;
    static final int NO = 1;
    static final int ERROR = 2;

    private Exit() {}
}
