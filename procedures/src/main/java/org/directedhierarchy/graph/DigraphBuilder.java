package org.directedhierarchy.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.directedhierarchy.work.Work;

/** Collects edges in any order and merges them into a {@link Digraph}. It builds once. */
public final class DigraphBuilder {
    private static final int FIRST_CHUNK = 64;
    private static final int LARGEST_CHUNK = 32_768;

    private final Aggregation aggregation;
    // Chunks grow without copying, so the peak stays close to what the edges need.
    private final List<Chunk> chunks = new ArrayList<>();
    private Chunk last;
    private int edgeCount;

    public DigraphBuilder(Aggregation aggregation) {
        this.aggregation = aggregation;
        this.last = newChunk(FIRST_CHUNK);
    }

    /** The peak heap of collecting and building, the finished graph included. */
    public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
        long chunks = (2 * Integer.BYTES + (weighted ? Double.BYTES : 0)) * edgeCount;
        long cursorsAndSorting = 2 * Integer.BYTES * nodeCount;
        return chunks + cursorsAndSorting + Digraph.bytes(nodeCount, edgeCount, weighted);
    }

    public void add(int source, int target) {
        add(source, target, 1);
    }

    /** Adds an edge or a self-loop. The weight must be positive, and is ignored by SINGLE and COUNT. */
    public void add(int source, int target, double weight) {
        if (last.size == last.sources.length) {
            last = newChunk(Math.min(2 * last.size, LARGEST_CHUNK));
        }
        last.sources[last.size] = source;
        last.targets[last.size] = target;
        if (aggregation.readsWeights()) {
            last.weights[last.size] = weight;
        }
        last.size++;
        edgeCount = Math.incrementExact(edgeCount);
    }

    /** The edges and self-loops added, before merging. */
    public int size() {
        return edgeCount;
    }

    /** Replaces every node added so far by its new number. */
    public void renumber(IntUnaryOperator newNumber, Work work) {
        work.forEach(chunks.size(), index -> {
            Chunk chunk = chunks.get(index);
            for (int slot = 0; slot < chunk.size; slot++) {
                chunk.sources[slot] = newNumber.applyAsInt(chunk.sources[slot]);
                chunk.targets[slot] = newNumber.applyAsInt(chunk.targets[slot]);
            }
        });
    }

    public Digraph build(int nodeCount, Work work) {
        int[] firstEdges = new int[nodeCount + 1];
        for (Chunk chunk : chunks) {
            work.checkpoint();
            for (int slot = 0; slot < chunk.size; slot++) {
                firstEdges[chunk.sources[slot] + 1]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            firstEdges[node + 1] += firstEdges[node];
        }
        int[] next = Arrays.copyOf(firstEdges, nodeCount);
        int[] targets = new int[edgeCount];
        double[] weights = aggregation == Aggregation.SINGLE ? null : new double[edgeCount];
        for (Chunk chunk : chunks) {
            work.checkpoint();
            for (int slot = 0; slot < chunk.size; slot++) {
                int edge = next[chunk.sources[slot]]++;
                targets[edge] = chunk.targets[slot];
                if (weights != null) {
                    weights[edge] = aggregation.readsWeights() ? chunk.weights[slot] : 1;
                }
            }
        }
        chunks.clear();
        return new EdgeMerger(firstEdges, targets, weights, aggregation).merge(work);
    }

    private Chunk newChunk(int capacity) {
        Chunk chunk = new Chunk(capacity, aggregation.readsWeights());
        chunks.add(chunk);
        return chunk;
    }

    private static final class Chunk {
        final int[] sources;
        final int[] targets;
        final double[] weights;
        int size;

        Chunk(int capacity, boolean weighted) {
            sources = new int[capacity];
            targets = new int[capacity];
            weights = new double[weighted ? capacity : 0];
        }
    }
}
