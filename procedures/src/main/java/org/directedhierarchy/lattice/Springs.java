package org.directedhierarchy.lattice;

import java.util.Arrays;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.model.Weights;
import org.directedhierarchy.work.Work;

/**
 * Nodes on a lattice's places, with every edge as a spring. On all three shapes an edge i→j costs w‖x_j − T(x_i)‖²,
 * where T steps along the line, turns the circle, or does nothing. A node's cost at x is thus its degree times ‖x‖²,
 * less twice x·(its neighbours' pull), so a swap is priced in O(1) and made in O(degree).
 */
final class Springs {
    /** Gains below this share of the sums that they come from may be rounding noise. */
    private static final double NOISE = 1e-12;

    private final Work work;
    private final double[] points;
    private final double extent;
    private final double step;
    private final double turnCosine;
    private final double turnSine;

    // Every edge is a link at each of its ends. Its lead is 1 if the far end would like to be ahead, −1 if behind.
    private final int[] firstLink;
    private final int[] farEnds;
    private final double[] weights;
    private final byte[] leads;

    private final double[] degrees;
    private final double[] pulls;
    private final double[] couplings;
    private int[] nodeAt = new int[0];
    private int[] placeOf = new int[0];
    private int focus;

    Springs(Digraph graph, Lattice lattice, Work work) {
        int nodeCount = graph.nodeCount();
        this.work = work;
        points = lattice.points();
        extent = Arrays.stream(points).map(Math::abs).max().orElseThrow() + 1;
        step = lattice.shape() == Shape.LINE ? 1 : 0;
        turnCosine = Math.cos(2 * Math.PI * lattice.g());
        turnSine = Math.sin(2 * Math.PI * lattice.g());
        firstLink = firstLinks(graph, work);
        farEnds = new int[2 * graph.edgeCount()];
        weights = new double[farEnds.length];
        leads = new byte[farEnds.length];
        degrees = new double[nodeCount];
        pulls = new double[3 * nodeCount];
        couplings = new double[nodeCount];
        link(graph, lattice.shape() == Shape.CIRCLE);
    }

    static long bytes(long nodeCount, long edgeCount) {
        long pointsAndPulls = 2 * 3 * Double.BYTES;
        long degreeAndCoupling = 2 * Double.BYTES;
        long placesAndSearch = 6 * Integer.BYTES;
        long link = Integer.BYTES + Double.BYTES + Byte.BYTES;
        return (pointsAndPulls + degreeAndCoupling + placesAndSearch) * nodeCount + 2 * link * edgeCount;
    }

    int linkCount() {
        return farEnds.length;
    }

    /** The node at each place. */
    int[] arrangement() {
        return nodeAt.clone();
    }

    /** Puts the nodes in their places and sums their pulls afresh. Returns the cost, up to a constant factor. */
    double arrange(int[] arrangement) {
        nodeAt = arrangement.clone();
        placeOf = Order.places(nodeAt);
        Arrays.fill(pulls, 0);
        double cost = 0;
        for (int node = 0; node < nodeAt.length; node++) {
            work.checkpoint(node);
            pullNeighbours(node, 1);
            for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
                for (int axis = 0; axis < 3; axis++) {
                    double stretch = points[3 * placeOf[farEnds[link]] + axis] - wanted(node, leads[link], axis);
                    cost += weights[link] * stretch * stretch;
                }
            }
        }
        return cost;
    }

    /** Chooses the node that {@link #swapIfCheaper} moves. */
    void focusOn(int node) {
        for (int link = firstLink[focus]; link < firstLink[focus + 1]; link++) {
            couplings[farEnds[link]] = 0;
        }
        focus = node;
        for (int link = firstLink[focus]; link < firstLink[focus + 1]; link++) {
            couplings[farEnds[link]] += weights[link] * (leads[link] == 0 ? 1 : turnCosine);
        }
    }

    int placeOfFocus() {
        return placeOf[focus];
    }

    /** Swaps the chosen node with the one at a place, if that lowers the cost. */
    void swapIfCheaper(int place) {
        int home = placeOf[focus];
        int other = nodeAt[place];
        double change = 0;
        double distance = 0;
        for (int axis = 0; axis < 3; axis++) {
            double from = points[3 * home + axis];
            double to = points[3 * place + axis];
            double force = (degrees[focus] - degrees[other]) * (from + to)
                    - 2 * (pulls[3 * focus + axis] - pulls[3 * other + axis]);
            // The pulls take each of the two as staying put, which the coupling of any edges between them mends.
            change += (to - from) * (force + 2 * couplings[other] * (to - from));
            distance += Math.abs(to - from);
        }
        if (change < -NOISE * (degrees[focus] + degrees[other]) * extent * distance) {
            move(focus, place);
            move(other, home);
        }
    }

    private void move(int node, int place) {
        pullNeighbours(node, -1);
        nodeAt[place] = node;
        placeOf[node] = place;
        pullNeighbours(node, 1);
    }

    private void pullNeighbours(int node, int sign) {
        for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
            for (int axis = 0; axis < 3; axis++) {
                pulls[3 * farEnds[link] + axis] += sign * weights[link] * wanted(node, leads[link], axis);
            }
        }
    }

    /** One coordinate of where a node would like a neighbour to be. */
    private double wanted(int node, int lead, int axis) {
        int at = 3 * placeOf[node];
        if (lead == 0 || axis == 2) {
            return points[at + axis];
        }
        return axis == 0
                ? turnCosine * points[at] + lead * (step - turnSine * points[at + 1])
                : turnCosine * points[at + 1] + lead * turnSine * points[at];
    }

    private static int[] firstLinks(Digraph graph, Work work) {
        int[] inDegrees = graph.inDegrees(work);
        int[] first = new int[graph.nodeCount() + 1];
        for (int node = 0; node < graph.nodeCount(); node++) {
            first[node + 1] = first[node] + inDegrees[node] + graph.outDegree(node);
        }
        return first;
    }

    private void link(Digraph graph, boolean twoWayPairsAreLevel) {
        double largest = Weights.largest(graph, work);
        int[] next = firstLink.clone();
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.checkpoint(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                int lead = twoWayPairsAreLevel && graph.findEdge(target, node) >= 0 ? 0 : 1;
                double weight = graph.weight(edge) / largest;
                setLink(next[node]++, target, weight, lead);
                setLink(next[target]++, node, weight, -lead);
            }
        }
    }

    private void setLink(int link, int farEnd, double weight, int lead) {
        farEnds[link] = farEnd;
        weights[link] = weight;
        leads[link] = (byte) lead;
        degrees[farEnd] += weight;
    }
}
