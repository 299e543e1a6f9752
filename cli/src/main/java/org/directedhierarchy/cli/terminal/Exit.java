package org.directedhierarchy.cli.terminal;

/** The exit codes. Scripts rely on them. */
public final class Exit {
    public static final int OK = 0;
    public static final int UNEXPECTED = 1;
    public static final int USAGE = 2;
    public static final int INPUT = 3;
    public static final int DATABASE = 4;
    public static final int UNCONVERGED = 5;
    public static final int LOOP = 6;

    private Exit() {}
}
