package org.directedhierarchy.lattice;

import java.util.List;
import java.util.Optional;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.magnetic.CycleKeys;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.model.KernelModel;
import org.directedhierarchy.model.ModelKeys;
import org.directedhierarchy.model.ModelKind;
import org.directedhierarchy.model.Scoring;
import org.directedhierarchy.model.Weights;
import org.directedhierarchy.work.InputException;

/**
 * An assignment to a lattice: its keys, memory, properties and columns.
 *
 * @param <R> the assignment alone, or its score
 */
public abstract class LatticeAnalysis<R> implements Analysis<R> {
    /** Needs no likelihood, and so takes weights and spheres of any size. */
    public static final Analysis<Assignment> ASSIGNED = new Assigning();

    /** The assignment's objective and likelihood. */
    public static final Analysis<Scored> SCORED = new Assessing();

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

    private LatticeAnalysis() {}

    private static final class Assigning extends LatticeAnalysis<Assignment> {
        @Override
        public Outcome<Assignment> compute(Network network, Call call) {
            Assignment assignment = assign(network.graph(), lattice(network.graph(), call.config()), call);
            return new Outcome<>(assignment, assignment.convergence(), Warnings.NONE);
        }
    }

    /** The score of an assignment, and the objective of the spectral solution that it started from. */
    public record Scored(Scoring scoring, double spectralObjective) {}

    private static final class Assessing extends LatticeAnalysis<Scored> {
        @Override
        public Stats stats(Run<Scored> run) {
            return new Stats(run);
        }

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
    public String name() {
        return "lattice";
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

    /** The row of {@code stats}. */
    public static final class Stats extends StatsRow {
        public final double objective;
        public final double spectralObjective;
        public final double logLikelihood;
        public final double gamma;

        public Stats(Run<Scored> run) {
            super(run);
            Optional<Scoring> scoring = run.found().map(Scored::scoring);
            objective = scoring.map(Scoring::objective).orElse(0.0);
            spectralObjective = run.found().map(Scored::spectralObjective).orElse(0.0);
            logLikelihood = scoring.map(found -> found.fit().logLikelihood()).orElse(0.0);
            gamma = scoring.map(found -> found.fit().gamma()).orElse(0.0);
        }
    }
}
