package org.directedhierarchy.graph;

import java.util.Arrays;

/** Sorts indices by a key, without boxing. */
public final class Order {
    /** Whether a key ties with the next higher one. */
    @FunctionalInterface
    interface Tie {
        boolean joins(double lower, double higher);
    }

    private Order() {}

    /** The indices by rising key, and by rising index among equal keys. */
    public static int[] by(double[] keys) {
        return by(keys, (lower, higher) -> Double.compare(lower, higher) == 0);
    }

    /** The indices by rising key, and by rising index within each run of keys that tie. */
    static int[] by(double[] keys, Tie tie) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] tieStart = new int[keys.length];
        for (int place = 1; place < keys.length; place++) {
            tieStart[place] = tie.joins(sorted[place - 1], sorted[place]) ? tieStart[place - 1] : place;
        }
        int[] taken = new int[keys.length];
        int[] order = new int[keys.length];
        for (int index = 0; index < keys.length; index++) {
            int first = tieStart[Arrays.binarySearch(sorted, keys[index])];
            order[first + taken[first]++] = index;
        }
        return order;
    }

    /** The place of each index in an order. */
    public static int[] places(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return places;
    }
}
