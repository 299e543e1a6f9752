package org.directedhierarchy.cli.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A file's edges as written, repeats and self-loops included. Nodes are numbered in order of first appearance. */
public final class EdgeList {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int[] ends = new int[32];
    private double[] weights = new double[16];
    private int size;

    EdgeList() {}

    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    public int size() {
        return size;
    }

    public int source(int edge) {
        return ends[2 * edge];
    }

    public int target(int edge) {
        return ends[2 * edge + 1];
    }

    /** Above 0, and 1 in a file without weights. */
    public double weight(int edge) {
        return weights[edge];
    }

    /** A weight of 0 adds the nodes but no edge. */
    void add(String source, String target, double weight) {
        int from = node(source);
        int to = node(target);
        if (weight == 0) {
            return;
        }
        if (size == weights.length) {
            weights = Arrays.copyOf(weights, 2 * size);
            ends = Arrays.copyOf(ends, 4 * size);
        }
        ends[2 * size] = from;
        ends[2 * size + 1] = to;
        weights[size++] = weight;
    }

    int node(String name) {
        Integer known = numbers.putIfAbsent(name, names.size());
        if (known != null) {
            return known;
        }
        names.add(name);
        return names.size() - 1;
    }
}
