package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.model.Model;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.ModelKeys;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.likelihood}. */
public class LikelihoodProcedure extends ProcedureBase {
    @Procedure(name = "hierarchy.likelihood", mode = Mode.READ)
    @Description(
            "How well the positions stored in a node property explain the relationships, under a random graph model.")
    public Stream<Score> likelihood(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(new OfStoredPositions(), config, Score::new);
    }

    private static final class OfStoredPositions implements Analysis<Scoring> {
        @Override
        public List<Key<?>> keys() {
            return Key.join(
                    SubgraphKeys.CONNECTED,
                    List.of(SolverKeys.CONCURRENCY),
                    ModelKeys.STORED_POSITIONS,
                    ModelKeys.SCORING);
        }

        @Override
        public long bytes(NetworkSize size, Config config) {
            return Scoring.bytes(size, config);
        }

        @Override
        public Outcome<Scoring> compute(Network network, Call call) {
            Model model = new StoredPositions(call)
                    .model(network.nodeIds(), network.graph().isWeighted());
            Digraph graph = Scoring.withUnitWeights(network.graph(), call);
            Scoring scoring = Scoring.of(graph, model, call.config().get(ModelKeys.MODEL), call);
            return new Outcome<>(scoring, Convergence.EXACT, scoring.warnings());
        }
    }

    /** The row of {@code likelihood}. */
    public static final class Score extends StatsRow {
        public final double logLikelihood;
        public final double gamma;
        public final double objective;
        public final double expectedRelationships;

        Score(Run<Scoring> run) {
            super(run);
            logLikelihood = run.result().fit().logLikelihood();
            gamma = run.result().fit().gamma();
            objective = run.result().objective();
            expectedRelationships = run.result().fit().expectedEdges();
        }
    }
}
