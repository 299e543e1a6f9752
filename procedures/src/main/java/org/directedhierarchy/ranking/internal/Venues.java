package org.directedhierarchy.ranking.internal;

import java.util.Objects;
import java.util.function.Function;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.config.Orientation;
import org.directedhierarchy.selection.internal.ScoreKeys;
import org.directedhierarchy.work.Work;

/**
 * Where each edge's games were played. A <em>host</em> is 1 if the edge's target was at home, −1 if its source was, and 0
 * on neutral ground.
 *
 * @param drawHost of the draws that had one
 */
record Venues(double[] targetAtHome, double[] sourceAtHome, double[] hostedDraws, int drawHost) {
    static final long BYTES_PER_EDGE = 3 * Double.BYTES;

    static Venues of(Network network, Orientation orientation, Work work) {
        Function<String, double[]> part = name -> Games.shares(
                network.graph(),
                Objects.requireNonNull(network.particulars().parts().get(name)),
                work);
        return orientation == Orientation.REVERSE
                ? new Venues(
                        part.apply(ScoreKeys.HOME_LOSSES),
                        part.apply(ScoreKeys.HOME_WINS),
                        part.apply(ScoreKeys.HOME_DRAWS),
                        1)
                : new Venues(
                        part.apply(ScoreKeys.HOME_WINS),
                        part.apply(ScoreKeys.HOME_LOSSES),
                        part.apply(ScoreKeys.HOME_DRAWS),
                        -1);
    }

    /** Takes all the edge's decided games. */
    double decided(int edge, int host, double all) {
        if (host == 0) {
            return rest(all, targetAtHome[edge] + sourceAtHome[edge]);
        }
        return host > 0 ? targetAtHome[edge] : sourceAtHome[edge];
    }

    /** Takes all its draws. */
    double drawn(int edge, int host, double all) {
        if (host == 0) {
            return rest(all, hostedDraws[edge]);
        }
        return host == drawHost ? hostedDraws[edge] : 0;
    }

    /** The sum of the hosts over its games. */
    double netHosts(int edge) {
        return targetAtHome[edge] - sourceAtHome[edge] + drawHost * hostedDraws[edge];
    }

    private static double rest(double all, double some) {
        return all - some > Games.ROUNDING * all ? all - some : 0;
    }
}
