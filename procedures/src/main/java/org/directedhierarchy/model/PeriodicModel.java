package org.directedhierarchy.model;

import static org.directedhierarchy.magnetic.Angles.FULL_TURN;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.work.Work;

/**
 * The periodic model. With d = θ_j − θ_i, an edge i→j alone costs 1 − cos(d − 2πg), edges both ways cost 2 − 2cos d,
 * and no edge costs nothing. A graph's cost is half its frustration.
 */
public final class PeriodicModel extends Model {
    private final double[] phases;
    private final OnCircle law;

    /** Takes phases in radians, and g in [0, ½]. */
    public PeriodicModel(double[] phases, double g) {
        this.phases = phases;
        this.law = new OnCircle(FULL_TURN * g, Math.sin(Math.PI * g), Math.cos(Math.PI * g));
    }

    @Override
    public int nodeCount() {
        return phases.length;
    }

    @Override
    public boolean isWeighted() {
        return false;
    }

    @Override
    public double cost(Digraph graph, Work work) {
        return work.sum(graph.nodeCount(), (from, to) -> {
            double cost = 0;
            for (int node = from; node < to; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    int target = graph.target(edge);
                    Costs costs = law.costs(phases[target] - phases[node]);
                    cost += graph.findEdge(target, node) >= 0 ? costs.both / 2 : costs.forward;
                }
            }
            return cost;
        });
    }

    @Override
    public void drawPair(int first, int second, double gamma, RandomGenerator random, DigraphBuilder edges) {
        Costs costs = law.costs(phases[second] - phases[first]);
        double forward = Math.exp(-gamma * costs.forward);
        double both = Math.exp(-gamma * costs.both);
        double backward = Math.exp(-gamma * costs.backward);
        // The outcomes lie side by side in the order forward, both, backward, none.
        double draw = random.nextDouble() * (forward + both + backward + 1);
        if (draw < forward + both) {
            edges.add(first, second);
        }
        if (draw >= forward && draw < forward + both + backward) {
            edges.add(second, first);
        }
    }

    @Override
    void addPair(int first, int second, double gamma, PairSums sums) {
        law.addPairs(phases[second] - phases[first], 1, gamma, sums);
    }

    @Override
    PairSum pairSum(Work work) {
        if (nodeCount() < FastPairSum.MIN_NODES) {
            return new ExactPairSum(this, work);
        }
        return new FastPairSum(
                Arrays.stream(phases).map(PeriodicModel::withinOneTurn).toArray(), law, work);
    }

    /** The same angle, in [0, 2π). */
    public static double withinOneTurn(double angle) {
        if (angle >= 0 && angle < FULL_TURN) {
            return angle;
        }
        double signed = Math.atan2(Math.sin(angle), Math.cos(angle));
        return (signed + FULL_TURN) % FULL_TURN;
    }

    private record Costs(double forward, double backward, double both) {}

    private record OnCircle(double step, double halfStepSine, double halfStepCosine) implements DistanceLaw {
        // 1 − cos x = 2 sin²(x/2), which keeps its digits where the cost is small.
        Costs costs(double advance) {
            double sine = Math.sin(advance / 2);
            double cosine = Math.cos(advance / 2);
            double forward = sine * halfStepCosine - cosine * halfStepSine;
            double backward = sine * halfStepCosine + cosine * halfStepSine;
            return new Costs(2 * forward * forward, 2 * backward * backward, 4 * sine * sine);
        }

        @Override
        public void addPairs(double distance, double count, double gamma, PairSums sums) {
            Costs costs = costs(distance);
            double forward = odds(gamma * costs.forward);
            double backward = odds(gamma * costs.backward);
            double both = odds(gamma * costs.both);
            double scale = 1 / (1 + forward + backward + both);
            double forwardCost = scale * forward * costs.forward;
            double backwardCost = scale * backward * costs.backward;
            double bothCost = scale * both * costs.both;
            double cost = forwardCost + backwardCost + bothCost;
            double squaredCost = forwardCost * costs.forward + backwardCost * costs.backward + bothCost * costs.both;
            double edges = scale * (forward + backward + 2 * both);
            sums.logPartition += count * PairSums.logOnePlus(forward + backward + both);
            sums.cost += count * cost;
            sums.costDecline += count * (squaredCost - cost * cost);
            sums.edges += count * edges;
            sums.edgeDecline += count * (cost + bothCost - edges * cost);
        }

        private static double odds(double rate) {
            return rate < EdgeLaw.UNDERFLOW ? Math.exp(-rate) : 0;
        }

        @Override
        public double[] idealDistances() {
            return new double[] {0, step, FULL_TURN - step, FULL_TURN};
        }

        @Override
        public double reach(double cost) {
            return Math.acos(Math.max(-1, 1 - cost));
        }

        @Override
        public double detail(double gamma) {
            return 1 / Math.sqrt(gamma + 1); // The cosine has detail of its own, even at γ = 0.
        }

        @Override
        public boolean fades() {
            return true;
        }
    }
}
