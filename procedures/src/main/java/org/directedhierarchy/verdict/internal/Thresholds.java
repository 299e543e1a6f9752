package org.directedhierarchy.verdict.internal;

/** Every constant that decides an answer, with what it guards against. The others only steer the search, or bound its effort. */
public final class Thresholds {
    /** The p-value of a cycle's lean, times the number of cycles that were tested. */
    public static final double CYCLE_LEVEL = 0.01;

    /** The p-value of the levels' sign test. */
    public static final double LADDER_LEVEL = 0.025;

    /** Fewer predictions than this cannot show that there is no structure, and a tree would be {@code NONE}. */
    public static final int ENOUGH_PREDICTIONS = 100;

    /** The flow that must run down every ladder, in average links. Without it, a ladder wound round stages is a cycle. */
    public static final double CLOSING_FLOW = 0.1;

    /** The same for a cycle in a part of a network. There are many parts to pick from, and some ladders among them. */
    public static final double CLOSING_FLOW_OF_A_PART = 0.3;

    /** By so many standard errors. Without it, more faint ladders pass for long cycles. */
    public static final double CLOSING_ERRORS = 0.5;

    /** Stagings of two folds that place this share of their nodes alike are one cycle, and add up their evidence. */
    public static final double SAME_CYCLE = 0.4;

    /** A circulation that keeps so much of its phase for a step is a rotation. Lower, and random chains are. */
    public static final double COHERENT = 0.8;

    /** The share of the net flow that passes through a ladder's nodes. Coin flips with heavy weights reach 0.55. */
    public static final double THROUGH_SHARE = 0.6;

    /** A rotation's Im λ, where its fading is no bound. Without it, flipping between two sides is a turn. */
    public static final double LEAST_TURN = 0.3;

    /** From this ratio of gains, stages come from the leans. Lower, and a core gains false members; higher, and counts are lost. */
    public static final double LEAN_OVER_WIRING = 1.5;

    /** The share of a network that counts as most of it. Without it, a small ring makes a network periodic. */
    public static final double MOST = 0.5;

    /** A cycle this many times as strong as a ladder is the verdict. Without it, any faint ladder would hide a counted cycle. */
    public static final double CYCLE_OVER_LADDER = 2;

    /** So is a cycle that this share of the edges follows. Without it, uneven degrees make a ladder of it. */
    public static final double FORWARD_SHARE = 0.6;

    /** A ladder is beyond its degrees if F lies so many standard deviations below that of the rewired networks. */
    public static final double LAYERING_DEVIATIONS = 3;

    /** And if 1 − F is higher by this share. Without it, any trace of order would count in a large or dense network. */
    public static final double LAYERING_GAP = 0.01;

    /** A smaller gap must hold with communities kept. Without it, they pass for layers. A wider gap is spared that slow test. */
    public static final double GAP_OF_COMMUNITIES = 0.1;

    /** Where fewer edges can be moved, as in a tournament, rewiring shows nothing. */
    public static final double LEAST_MOVED_SHARE = 0.2;

    /** About how far a z varies from one dealing to the next. */
    public static final double NOISE_OF_A_DEALING = 0.4;

    /** A test is repeated while it lies within so many standard errors of its threshold. */
    public static final double ERRORS_TO_STOP = 3.5;

    /** If it ends within so many, a warning says that the call is close. */
    public static final double ERRORS_TO_WARN = 2.5;

    /** So it does for a share or a ratio within this share of its threshold, and a length whose gain is so near the best. */
    public static final double CLOSE_RATIO = 0.1;

    /** A weaker cycle gets a warning, since its nodes are often in the wrong stages. */
    public static final double SURE_STRENGTH = 0.01;

    private Thresholds() {}
}
