package org.directedhierarchy.cli.file.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.selection.internal.time.Times;
import org.jspecify.annotations.Nullable;

/** A growing list of weighted pairs of numbers. Weights take no memory until one differs from 1. */
public final class Links {
    private static final int FIRST_CAPACITY = 16;
    private static final int MOST = Integer.MAX_VALUE / 3 * 2 - FIRST_CAPACITY;

    private int[] sources = new int[FIRST_CAPACITY];
    private int[] targets = new int[FIRST_CAPACITY];
    private double @Nullable [] weights;
    private @Nullable Times times;
    private final BitSet draws = new BitSet();
    private final BitSet targetsAtHome = new BitSet();
    private final BitSet sourcesAtHome = new BitSet();
    private final List<String> parts = new ArrayList<>();
    private final Map<String, String> distinctParts = new HashMap<>();
    private int size;
    private long filteredCount;
    private boolean selected;

    /** A weight of 0 is no link. */
    public void add(int source, int target, double weight) {
        if (weight == 0) {
            return;
        }
        if (size == sources.length) {
            grow();
        }
        if (weights == null && weight != 1) {
            weights = new double[sources.length];
            Arrays.fill(weights, 0, size, 1);
        }
        if (weights != null) {
            weights[size] = weight;
        }
        sources[size] = source;
        targets[size++] = target;
    }

    /** The same with a stamp. All links have a time or none, and so with a part. */
    public void add(int source, int target, double weight, Stamp stamp) {
        if (stamp.time() != null && weight != 0) {
            times = times == null ? new Times(0) : times;
            times.set(size, stamp.time());
        }
        if (stamp.host() != 0 && weight != 0) {
            (stamp.host() > 0 ? targetsAtHome : sourcesAtHome).set(size);
        }
        if (stamp.part() != null && weight != 0) {
            parts.add(distinctParts.computeIfAbsent(stamp.part(), first -> first));
        }
        add(source, target, weight);
    }

    /** The same for games that nobody won. */
    public void addDraw(int source, int target, double weight, Stamp stamp) {
        draws.set(size, weight != 0);
        add(source, target, weight, stamp);
    }

    public boolean isDraw(int link) {
        return draws.get(link);
    }

    /** Notes that the reader has applied the {@link RowChoices}, which left out so many rows. */
    public void markSelected(long moreFiltered, Set<String> allParts) {
        allParts.forEach(part -> distinctParts.putIfAbsent(part, part));
        selected = true;
        filteredCount += moreFiltered;
    }

    public boolean isSelected() {
        return selected;
    }

    public long filteredCount() {
        return filteredCount;
    }

    public @Nullable Time time(int link) {
        return times == null ? null : times.get(link);
    }

    public Set<String> parts() {
        return Collections.unmodifiableSet(distinctParts.keySet());
    }

    public Stamp stamp(int link) {
        return new Stamp(time(link), parts.isEmpty() ? null : parts.get(link), host(link));
    }

    public int host(int link) {
        return Boolean.compare(targetsAtHome.get(link), sourcesAtHome.get(link));
    }

    public int size() {
        return size;
    }

    public int source(int link) {
        return sources[link];
    }

    public int target(int link) {
        return targets[link];
    }

    public double weight(int link) {
        return weights == null ? 1 : weights[link];
    }

    /** Whether any weight differs from 1. */
    public boolean weighted() {
        return weights != null;
    }

    private void grow() {
        if (size > MOST) {
            throw Failure.input("it has more than " + Amounts.count(MOST, "edge") + ".");
        }
        int capacity = size + size / 2;
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
        if (weights != null) {
            weights = Arrays.copyOf(weights, capacity);
        }
    }
}
