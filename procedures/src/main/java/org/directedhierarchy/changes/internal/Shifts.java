package org.directedhierarchy.changes.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.directedhierarchy.magnetic.Angles;

/** Takes out of new values the shift or turn that the method leaves open. An earlier value is NaN where there was none. */
public final class Shifts {
    private Shifts() {}

    /** Shifts the nodes so that the median of their changes is 0. */
    public static void shiftLevels(double[] levels, double[] before, int[] nodes) {
        double[] changes = IntStream.of(nodes)
                .mapToDouble(node -> levels[node] - before[node])
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(changes);
        double median = changes.length == 0 ? 0 : (changes[(changes.length - 1) / 2] + changes[changes.length / 2]) / 2;
        for (int node : nodes) {
            levels[node] -= median;
        }
    }

    /** Turns the nodes back by the circular mean of their changes, and returns the angle added. */
    static double turnPhases(double[] phases, double[] before, int[] nodes) {
        double re = 0;
        double im = 0;
        for (int node : nodes) {
            double back = before[node] - phases[node];
            if (Double.isFinite(back)) {
                re += Math.cos(back);
                im += Math.sin(back);
            }
        }
        double turn = Math.atan2(im, re);
        for (int node : nodes) {
            phases[node] = Angles.positive(phases[node] + turn);
        }
        return turn;
    }

    /** Turns the numbers so that most nodes keep theirs; or, where none had one, as far as the phases were turned. */
    static void renumberClusters(double[] clusters, double[] before, int[] nodes, int count, double turn) {
        Votes votes = new Votes(count);
        for (int node : nodes) {
            votes.add(before[node], (int) clusters[node]);
        }
        long steps = votes.agreeing() > 0 ? votes.steps() : Math.round(turn / Angles.FULL_TURN * count);
        for (int node : nodes) {
            clusters[node] = Math.floorMod((long) clusters[node] + steps, count);
        }
    }
}
