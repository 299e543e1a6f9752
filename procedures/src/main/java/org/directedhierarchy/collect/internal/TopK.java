package org.directedhierarchy.collect.internal;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The first few items in an order, kept in a bounded heap, since sorting a large network's nodes would take seconds.
 *
 * @param <T> the items
 */
public final class TopK<T> {
    private final int count;
    private final Comparator<T> order;
    private final PriorityQueue<T> kept;

    public TopK(int count, Comparator<T> order) {
        this.count = count;
        this.order = order;
        kept = new PriorityQueue<>(order.reversed());
    }

    public void offer(T item) {
        if (kept.size() < count) {
            kept.add(item);
        } else if (count > 0 && order.compare(item, kept.element()) < 0) {
            kept.remove();
            kept.add(item);
        }
    }

    public List<T> inOrder() {
        return kept.stream().sorted(order).toList();
    }
}
