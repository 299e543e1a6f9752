package org.directedhierarchy.graph;

import java.util.Arrays;

/** Sorts indices by a key, without boxing. */
public final class Order {
    private Order() {}

    /** The indices by rising key, and by rising index among equal keys. */
    public static int[] by(double[] keys) {
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] firstEqual = new int[keys.length];
        for (int place = 1; place < keys.length; place++) {
            firstEqual[place] = Double.compare(sorted[place], sorted[place - 1]) == 0 ? firstEqual[place - 1] : place;
        }
        int[] taken = new int[keys.length];
        int[] order = new int[keys.length];
        for (int index = 0; index < keys.length; index++) {
            int first = firstEqual[Arrays.binarySearch(sorted, keys[index])];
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
