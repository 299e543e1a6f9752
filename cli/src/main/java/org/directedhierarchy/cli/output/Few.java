package org.directedhierarchy.cli.output;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.collect.internal.TopK;

/** Picks what is worth printing in one pass, since sorting a large network's nodes would take seconds. */
public final class Few {
    private Few() {}

    /** The first so many items in an order. */
    public static <T> List<T> first(int count, Collection<T> items, Comparator<T> order) {
        TopK<T> kept = new TopK<>(count, order);
        items.forEach(kept::offer);
        return kept.inOrder();
    }
}
