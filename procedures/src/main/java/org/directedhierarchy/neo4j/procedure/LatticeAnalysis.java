package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.lattice.Assignment;
import org.directedhierarchy.lattice.Lattice;
import org.directedhierarchy.lattice.Shape;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.ModelKind;
import org.directedhierarchy.model.Weights;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.CycleKeys;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.ModelKeys;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.work.InputException;

/**
 * An assignment to a lattice, as the procedures run it.
 *
 * @param <R> the assignment alone, or its score
 */
abstract class LatticeAnalysis<R> implements Analysis<R> {
    private static final int MOST_GROUPS = 1_000_000;
    private static final double G_OF_SINGLES = 0.25;

    private static final Key<Shape> SHAPE =
            Key.of("shape", Types.choice(Shape.class)).orElse(Shape.LINE);

    private static final Key<List<Integer>> GROUP_SIZES = Key.of(
                    "groupSizes", Types.listOf(Types.integer(1, Integer.MAX_VALUE), MOST_GROUPS))
            .checkedBy(LatticeAnalysis::checkGroupCount);

    private static final Key<Double> G = ModelKeys.onlyWith(
            CycleKeys.G.orElseGet(config -> Optional.of(
                    config.find(GROUP_SIZES).map(sizes -> 1.0 / sizes.size()).orElse(G_OF_SINGLES))),
            SHAPE,
            Shape.CIRCLE);

    /** Needs no likelihood, and so takes weights and spheres of any size. */
    static final class Assigning extends LatticeAnalysis<Assignment> {
        @Override
        public Outcome<Assignment> compute(Network network, Call call) {
            Assignment assignment = assign(network.graph(), lattice(network.graph(), call.config()), call);
            return new Outcome<>(assignment, assignment.convergence(), List.of());
        }
    }

    /** The score of an assignment, and the objective of the spectral solution that it started from. */
    record Scored(Scoring scoring, double spectralObjective) {}

    static final class Assessing extends LatticeAnalysis<Scored> {
        @Override
        public long bytes(NetworkSize size, Config config) {
            return super.bytes(size, config) + Scoring.bytes(size, config);
        }

        @Override
        public Outcome<Scored> compute(Network network, Call call) {
            Lattice lattice = lattice(network.graph(), call.config());
            if (lattice.shape() == Shape.SPHERE) {
                KernelModel.requireFewEnoughForSpace(network.graph().nodeCount());
            }
            Digraph graph = Scoring.withUnitWeights(network.graph(), call);
            // Scaling rounds the weights, which could break a tie the other way than in the stream.
            Assignment assignment = assign(network.graph(), lattice, call);
            ModelKind kind = lattice.shape().model();
            Scoring scoring = Scoring.of(graph, lattice.model(assignment.groups(), graph.isWeighted()), kind, call);
            double spectralCost = lattice.model(assignment.spectralGroups(), graph.isWeighted())
                    .cost(graph, call.work());
            Scored scored = new Scored(scoring, kind.objective(spectralCost, Weights.total(graph, call.work())));
            return new Outcome<>(scored, assignment.convergence(), scoring.warnings());
        }
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.CONNECTED, SolverKeys.ITERATIVE, List.of(SHAPE, GROUP_SIZES, G), ModelKeys.SCORING);
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return Assignment.bytes(size.nodes(), size.edges(), size.weighted());
    }

    private static Lattice lattice(Digraph graph, Config config) {
        Shape shape = config.get(SHAPE);
        if (shape == Shape.CIRCLE && graph.isWeighted()) {
            throw new InputException("A CIRCLE takes no weights, since the periodic model has no weighted form."
                    + " Leave out the weights, or use the LINE or SPHERE `shape`.");
        }
        double g = config.find(G).orElse(0.0);
        return config.find(GROUP_SIZES)
                .map(sizes -> new Lattice(
                        shape, sizes.stream().mapToInt(Integer::intValue).toArray(), g, graph.nodeCount()))
                .orElseGet(() -> Lattice.ofSingles(shape, g, graph.nodeCount()));
    }

    private static Assignment assign(Digraph graph, Lattice lattice, Call call) {
        return Assignment.of(graph, lattice, SolverKeys.options(call.config()), call.work());
    }

    private static void checkGroupCount(Config config) {
        config.find(GROUP_SIZES).filter(sizes -> sizes.size() < 2).ifPresent(sizes -> {
            throw new InputException("`groupSizes` is " + Show.value(sizes) + ", which leaves nothing to arrange."
                    + " Give the size of each of two or more groups, such as [10, 20, 10].");
        });
    }
}
