package org.directedhierarchy.magnetic;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Arithmetic on the circle. Rounding noise never carries an angle across the seam of its range. */
@API(status = INTERNAL)
public final class Angles {
    public static final double FULL_TURN = 2 * Math.PI;

    private static final double NOISE = 1e-9;

    private Angles() {}

    /** The same angle in [0, 2π). */
    public static double positive(double angle) {
        double wrapped = angle - FULL_TURN * Math.floor(angle / FULL_TURN);
        return wrapped > 0 && wrapped < FULL_TURN - NOISE ? wrapped : 0;
    }

    /** The same angle in (−π, π]. */
    public static double signed(double angle) {
        double wrapped = angle - FULL_TURN * Math.rint(angle / FULL_TURN);
        return wrapped > -Math.PI + NOISE && wrapped < Math.PI ? wrapped : Math.PI;
    }
}
