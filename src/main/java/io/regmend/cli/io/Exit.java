package io.regmend.cli.io;

/** The exit codes, which are those of grep. */
public final class Exit {
    public static final int YES = 0;
    public static final int NO = 1;
    public static final int ERROR = 2;

    private Exit() {}
}
