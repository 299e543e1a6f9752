package org.directedhierarchy.linalg.internal.factor;

import java.util.Arrays;

/** The edges of the node that is being eliminated: one arm per neighbour, lightest first. Re-used for every node. */
final class PivotEdges {
    private static final int NO_ARM = -1;
    private static final int LARGEST_INSERTION_SORT = 24;

    private final EliminationGraph graph;
    private final double[] ground;
    private final int[] armTo;
    private int size;
    private int[] halves = new int[0];
    private double[] weights = new double[0];
    private double[] angles = new double[0];
    /** The leading bits of an arm's weight, and its place in the arrays above in the low half. */
    private long[] sorted = new long[0];

    private double[] weightFrom = new double[1];

    /** The ground is what the diagonal has beyond the edges' weights. Merging arms may add to it. */
    PivotEdges(EliminationGraph graph, double[] ground) {
        this.graph = graph;
        this.ground = ground;
        armTo = new int[ground.length];
        Arrays.fill(armTo, NO_ARM);
    }

    void gather(int centre) {
        ensureCapacity(graph.degree(centre));
        size = 0;
        for (int half = graph.firstHalf(centre); half != EliminationGraph.END; half = graph.nextHalf(half)) {
            if (graph.weight(half) > 0) {
                add(centre, half);
            }
        }
        for (int place = 0; place < size; place++) {
            armTo[graph.farEnd(halves[place])] = NO_ARM;
            sorted[place] = (Double.doubleToRawLongBits(weights[place]) & -(1L << Integer.SIZE)) | place;
        }
        sort();
        weightFrom[size] = 0;
        for (int arm = size - 1; arm >= 0; arm--) {
            weightFrom[arm] = weightFrom[arm + 1] + weight(arm);
        }
    }

    int size() {
        return size;
    }

    int half(int arm) {
        return halves[(int) sorted[arm]];
    }

    int neighbour(int arm) {
        return graph.farEnd(half(arm));
    }

    double weight(int arm) {
        return weights[(int) sorted[arm]];
    }

    double angle(int arm) {
        return angles[(int) sorted[arm]];
    }

    /** The weight of this arm and all heavier ones. */
    double weightFrom(int arm) {
        return weightFrom[arm];
    }

    /** One of the arms after this one, in proportion to its weight, for a uniform draw from [0, 1). */
    int pickHeavier(int arm, double draw) {
        double threshold = draw * weightFrom[arm + 1];
        int low = arm + 1;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (weightFrom[middle] > threshold) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void add(int centre, int half) {
        int neighbour = graph.farEnd(half);
        if (armTo[neighbour] == NO_ARM) {
            armTo[neighbour] = size;
            halves[size] = half;
            weights[size] = graph.weight(half);
            angles[size++] = graph.angle(half);
            return;
        }
        double lost = merge(armTo[neighbour], graph.weight(half), graph.angle(half));
        ground[centre] += lost;
        ground[neighbour] += lost;
        graph.remove(half);
    }

    /** Adds two edges as complex numbers. Returns the weight lost where their angles differ, without a subtraction. */
    private double merge(int place, double weight, double angle) {
        double first = weights[place];
        double between = angle - angles[place];
        if (between == 0) {
            weights[place] += weight;
            return 0;
        }
        double along = first + weight * Math.cos(between);
        double across = weight * Math.sin(between);
        weights[place] = Math.hypot(along, across);
        angles[place] += Math.atan2(across, along);
        double chord = 2 * Math.sin(between / 2);
        return first * weight * chord * chord / (first + weight + weights[place]);
    }

    // Most nodes have a handful of arms, for which the library's sort costs more to enter than to run.
    private void sort() {
        if (size > LARGEST_INSERTION_SORT) {
            Arrays.sort(sorted, 0, size);
            return;
        }
        for (int next = 1; next < size; next++) {
            long key = sorted[next];
            int place = next;
            for (; place > 0 && sorted[place - 1] > key; place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = key;
        }
    }

    private void ensureCapacity(int needed) {
        if (Math.min(needed, armTo.length) > halves.length) {
            int capacity = Math.min(2 * needed, armTo.length);
            halves = new int[capacity];
            weights = new double[capacity];
            angles = new double[capacity];
            sorted = new long[capacity];
            weightFrom = new double[capacity + 1];
        }
    }
}
