package org.directedhierarchy.neo4j.procedure.levels;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.NodeLookup;
import org.directedhierarchy.prediction.PredictionAnalysis;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.trophic.predict}. */
public class PredictProcedure extends ProcedureBase {
    /** Checked with the other keys, so that a bad pair is refused before the work and not after it. */
    public static final Key<List<?>> PAIRS =
            PredictionAnalysis.PAIRS.required().checkedBy(PredictProcedure::checkPairs);

    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.predict", mode = Mode.READ)
    @Description(
            "For each pair of nodes, the probability that an edge between them would run from the first to the second.")
    public Stream<Prediction> trophicPredict(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                PredictionAnalysis.INSTANCE,
                List.of(PAIRS),
                config,
                rows -> Pair.all(rows.run())
                        .map(pair -> new Prediction(
                                pair.source(),
                                pair.target(),
                                pair.isKnown() ? rows.result().probability(pair.from(), pair.to()) : null,
                                rows.result().beta())));
    }

    private static void checkPairs(Config config) {
        int position = 0;
        for (Object item : config.get(PredictionAnalysis.PAIRS)) {
            if (!(item instanceof List<?> pair
                    && pair.size() == 2
                    && pair.stream().allMatch(Node.class::isInstance))) {
                throw new InputException(
                        "Each item of `pairs` must be a list of two nodes, as in [[a, b], [a, c]], but `pairs["
                                + position + "]` is " + Entities.show(item) + ".");
            }
            position++;
        }
    }

    /** A row of {@code predict}. */
    public record Prediction(
            Node source, Node target, @Nullable Double probability, double beta) {}

    /** Two nodes with their numbers in the graph, which are negative outside it. */
    public record Pair(Node source, Node target, int from, int to) {
        public boolean isKnown() {
            return from >= 0 && to >= 0;
        }

        /** The call's {@link #PAIRS}. */
        public static Stream<Pair> all(Run<?> run) {
            NodeLookup lookup = new NodeLookup(run.network().nodeIds());
            return run.call().config().get(PAIRS).stream().map(pair -> {
                Node source = (Node) ((List<?>) pair).get(0);
                Node target = (Node) ((List<?>) pair).get(1);
                int from = lookup.nodeOf(run.call().source().idOf(source, PAIRS.term()));
                int to = lookup.nodeOf(run.call().source().idOf(target, PAIRS.term()));
                return new Pair(source, target, from, to);
            });
        }
    }
}
