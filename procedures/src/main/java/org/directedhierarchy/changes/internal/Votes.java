package org.directedhierarchy.changes.internal;

import java.util.HashMap;
import java.util.Map;

/** Finds the turn of numbers round a ring that leaves the most nodes with the number that they had. */
final class Votes {
    private final int count;
    private final Map<Integer, Integer> bySteps = new HashMap<>();
    private int steps;
    private int agreeing;

    Votes(int count) {
        this.count = count;
    }

    /** A node without an earlier number, or with one that the ring no longer has, has no vote. */
    void add(double before, int now) {
        if (before >= 0 && before < count) {
            int wanted = Math.floorMod((int) before - now, count);
            int votes = bySteps.merge(wanted, 1, Integer::sum);
            if (votes > agreeing || (votes == agreeing && wanted < steps)) {
                steps = wanted;
                agreeing = votes;
            }
        }
    }

    /** What to add to every number. */
    int steps() {
        return steps;
    }

    int agreeing() {
        return agreeing;
    }
}
