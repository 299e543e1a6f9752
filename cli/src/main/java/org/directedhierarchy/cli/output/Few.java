package org.directedhierarchy.cli.output;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Picks what is worth printing in one pass, since sorting a large network's nodes would take seconds. */
public final class Few {
    private Few() {}

    /** The first so many items in an order. */
    public static <T> List<T> first(int count, Collection<T> items, Comparator<T> order) {
        PriorityQueue<T> kept = new PriorityQueue<>(order.reversed());
        for (T item : items) {
            if (kept.size() < count) {
                kept.add(item);
            } else if (count > 0 && order.compare(item, kept.element()) < 0) {
                kept.remove();
                kept.add(item);
            }
        }
        return kept.stream().sorted(order).toList();
    }
}
