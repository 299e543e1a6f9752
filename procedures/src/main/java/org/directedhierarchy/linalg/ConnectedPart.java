package org.directedhierarchy.linalg;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** One weak component as a graph of its own, on which the solvers can work, with the way back to the whole graph. */
@API(status = INTERNAL)
public final class ConnectedPart {
    private final Digraph graph;
    private final Laplacian laplacian;
    /** Absent where the part is the whole graph. */
    private final int @Nullable [] nodes;

    private ConnectedPart(Digraph graph, Laplacian laplacian, int @Nullable [] nodes) {
        this.graph = graph;
        this.laplacian = laplacian;
        this.nodes = nodes;
    }

    /**
     * Visits each weak component that has an edge, largest first. A connected graph is not copied. Otherwise the memory
     * of each copy is reserved for as long as its visit lasts.
     */
    public static void forEach(Digraph graph, Laplacian laplacian, Work work, Consumer<ConnectedPart> visitor) {
        if (laplacian.isConnected()) {
            if (graph.edgeCount() > 0) {
                visitor.accept(new ConnectedPart(graph, laplacian, null));
            }
            return;
        }
        Components components = Components.weak(graph, work);
        for (int component = 0; component < components.count() && components.size(component) > 1; component++) {
            Digraph part = components.subgraph(component, work);
            try (Reservation memory =
                    work.reserve(Digraph.bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()))) {
                memory.add(Laplacian.bytes(part.nodeCount(), part.edgeCount(), part.isWeighted()));
                visitor.accept(new ConnectedPart(part, Laplacian.of(part, work), components.nodes(component)));
            }
        }
    }

    /** The most nodes that so many edges can connect. */
    static long mostNodes(long nodeCount, long edgeCount) {
        return Math.min(nodeCount, edgeCount + 1);
    }

    public Digraph graph() {
        return graph;
    }

    public Laplacian laplacian() {
        return laplacian;
    }

    /** The whole graph's number for a node of this part. Nodes keep their order. */
    public int node(int index) {
        return nodes == null ? index : nodes[index];
    }

    /** This part's share of a value per node of the whole graph. */
    public double[] gather(double[] whole) {
        double[] values = new double[graph.nodeCount()];
        for (int index = 0; index < values.length; index++) {
            values[index] = whole[node(index)];
        }
        return values;
    }

    /** Copies a value per node of this part to their places in the whole graph. */
    public void scatter(double[] values, double[] whole) {
        for (int index = 0; index < values.length; index++) {
            whole[node(index)] = values[index];
        }
    }
}
