package org.directedhierarchy.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.model.Fit.Caveat;
import org.directedhierarchy.model.GammaSearch.Point;
import org.directedhierarchy.work.Work;

/**
 * A graph's log-likelihood under a model, as a function of γ: −γ·(cost of its edges) − Σ ln Z, summed over all pairs.
 * It is concave, and highest where the model expects the cost that was observed. Not safe for use by several threads.
 */
public final class Likelihood {
    public static final double MAX_GAMMA = 1e6;

    private static final double GRID_STEP = 0.5;
    private static final double GRID_END = 20;
    private static final double DENSITY_TOLERANCE = 1e-8;

    /** The γ of the paper's table and figures. */
    public static final List<Double> GRID = DoubleStream.iterate(
                    0, gamma -> gamma <= GRID_END, gamma -> gamma + GRID_STEP)
            .boxed()
            .toList();

    private final PairSum pairSum;
    private final double cost;
    private final double edges;

    /** For a graph whose cost under the model, and whose edge count or total weight, are known already. */
    public Likelihood(Model model, double cost, double edges, Work work) {
        this.pairSum = model.pairSum(work);
        this.cost = cost;
        this.edges = edges;
    }

    /** For a graph without weights, or with weights of at most 1 under a weighted model. */
    public static Likelihood of(Digraph graph, Model model, Work work) {
        return new Likelihood(model, model.cost(graph, work), Weights.total(graph, work), work);
    }

    /** The peak heap, beside the graph and the positions. */
    public static long bytes(long nodeCount) {
        return FastPairSum.bytes(nodeCount);
    }

    /** The log-likelihood of a plain random graph, in which every ordered pair has the same chance of an edge. */
    public static double ofRandomGraph(int nodeCount, int edgeCount) {
        double pairs = nodeCount * (nodeCount - 1.0);
        double chance = edgeCount / pairs;
        return edgeCount == 0 || edgeCount == pairs
                ? 0
                : edgeCount * Math.log(chance) + (pairs - edgeCount) * Math.log1p(-chance);
    }

    /** The figure that the spectral method for this kind of model lowers. */
    public double objective(ModelKind kind) {
        return kind.objective(cost, edges);
    }

    /** The score at a given γ, from 0 to {@link #MAX_GAMMA}. */
    public Fit at(double gamma) {
        return score(new Point(gamma, pairSum.at(gamma)));
    }

    public Fit fit(GammaFit method) {
        return switch (method) {
            case MLE -> maximum();
            case GRID -> bestOfGrid();
            case DENSITY -> matchingDensity();
        };
    }

    // On a perfect hierarchy the likelihood rises to a plateau, on which only rounding would place a maximum.
    private Fit maximum() {
        boolean perfect = cost * MAX_GAMMA <= Fit.TIE * edges;
        Fit best = perfect ? at(MAX_GAMMA) : maximumUpTo(MAX_GAMMA);
        if (best.gamma() < MAX_GAMMA && cost * MAX_GAMMA <= Math.abs(best.logLikelihood())) {
            Fit atBound = at(MAX_GAMMA);
            best = best.beats(atBound) ? best : atBound;
        }
        return best.gamma() == MAX_GAMMA ? best.with(Caveat.AT_BOUND) : best;
    }

    // By concavity, the best point of the grid is next to the maximum.
    private Fit bestOfGrid() {
        double steps = maximumUpTo(GRID_END).gamma() / GRID_STEP;
        Fit lower = at(GRID_STEP * Math.floor(steps));
        Fit upper = at(GRID_STEP * Math.ceil(steps));
        Fit best = upper.logLikelihood() > lower.logLikelihood() ? upper : lower;
        return best.gamma() == GRID_END ? best.with(Caveat.AT_GRID_END) : best;
    }

    private Fit maximumUpTo(double bound) {
        return score(new GammaSearch(pairSum, sums -> sums.cost, sums -> sums.costDecline).solve(cost, bound));
    }

    private Fit matchingDensity() {
        GammaSearch search = new GammaSearch(pairSum, sums -> sums.edges, sums -> sums.edgeDecline);
        Fit closest = score(search.solve(edges, MAX_GAMMA));
        if (Math.abs(closest.expectedEdges() - edges) <= DENSITY_TOLERANCE * edges) {
            return closest.gamma() == MAX_GAMMA ? closest.with(Caveat.AT_BOUND) : closest;
        }
        return closest.with(closest.expectedEdges() < edges ? Caveat.TOO_DENSE : Caveat.TOO_SPARSE);
    }

    private Fit score(Point point) {
        return new Fit(
                point.gamma(), -point.gamma() * cost - point.sums().logPartition, point.sums().edges, Caveat.NONE);
    }
}
