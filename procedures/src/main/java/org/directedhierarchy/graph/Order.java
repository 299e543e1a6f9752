package org.directedhierarchy.graph;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.directedhierarchy.work.Work;

/** Sorts indices by a key, without boxing. It is a merge sort, since the JDK's sorts cannot be cancelled. */
@API(status = INTERNAL)
public final class Order {
    /** From this length on, threads share the two halves of a range. */
    private static final int SMALLEST_SHARED = 8 * Work.BLOCK;

    private Order() {}

    /** The indices by rising key, and by rising index among equal keys. */
    public static int[] by(double[] keys) {
        return by(keys, Work.sequential());
    }

    /** The same, for so many keys that the wait would be felt. */
    public static int[] by(double[] keys, Work work) {
        int[] order = new int[keys.length];
        Arrays.setAll(order, index -> index);
        sort(keys, order.clone(), order, 0, keys.length, work);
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

    /** Both arrays come with the same indices in the range. The spare one is left in any order. */
    private static void sort(double[] keys, int[] spare, int[] order, int from, int to, Work work) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        if (to - from < SMALLEST_SHARED) {
            sort(keys, order, spare, from, middle, work);
            sort(keys, order, spare, middle, to, work);
        } else {
            work.forEach(2, half -> sort(keys, order, spare, half == 0 ? from : middle, half == 0 ? middle : to, work));
        }
        for (int place = from, left = from, right = middle; place < to; place++) {
            work.checkpoint(place + 1L);
            boolean takesLeft =
                    right == to || (left < middle && Double.compare(keys[spare[left]], keys[spare[right]]) <= 0);
            order[place] = spare[takesLeft ? left++ : right++];
        }
    }
}
