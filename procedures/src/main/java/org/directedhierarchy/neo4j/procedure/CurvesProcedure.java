package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.model.Likelihood;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.ModelKeys;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.compare.curves}. */
public class CurvesProcedure extends ProcedureBase {
    private static final Key<List<Double>> GAMMAS =
            Key.of("gammas", Types.listOf(ModelKeys.DECAY_RATE, 1_000)).orElse(Likelihood.GRID);

    @Procedure(name = "hierarchy.compare.curves", mode = Mode.READ)
    @Description(
            "The log-likelihood at each gamma, of the periodic model for each cluster count and of the linear model.")
    public Stream<Point> compareCurves(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                new Tracing(), config, run -> run.result().curves().stream().flatMap(Point::along));
    }

    private static final class Tracing implements Analysis<Curves> {
        @Override
        public List<Key<?>> keys() {
            return Key.join(CompareAnalysis.INSTANCE.keys(), List.of(GAMMAS));
        }

        @Override
        public long bytes(NetworkSize size, Config config) {
            return CompareAnalysis.INSTANCE.bytes(size, config);
        }

        @Override
        public Outcome<Curves> compute(Network network, Call call) {
            Config config = call.config();
            Curves curves =
                    Curves.of(network.graph(), CompareAnalysis.options(config), config.get(GAMMAS), call.work());
            return new Outcome<>(
                    curves,
                    curves.comparison().convergence(),
                    curves.comparison().warnings());
        }
    }

    /** A row of {@code curves}. The linear model has no cluster count. */
    public record Point(
            String model,
            @Nullable Long clusterCount,
            double gamma,
            double logLikelihood,
            double expectedRelationships) {
        private static Stream<Point> along(Curves.Curve curve) {
            Integer k = curve.clusterCount();
            return curve.points().stream()
                    .map(fit -> new Point(
                            curve.model().name(),
                            k == null ? null : k.longValue(),
                            fit.gamma(),
                            fit.logLikelihood(),
                            fit.expectedEdges()));
        }
    }
}
