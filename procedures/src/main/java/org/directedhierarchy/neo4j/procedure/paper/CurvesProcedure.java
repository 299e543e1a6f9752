package org.directedhierarchy.neo4j.procedure.paper;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.compare.CurvesAnalysis;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.compare.curves}. */
public class CurvesProcedure extends ProcedureBase {

    @NotThreadSafe
    @Procedure(name = "hierarchy.compare.curves", mode = Mode.READ)
    @Description(
            "The log-likelihood at each gamma, of the periodic model for each cluster count and of the linear model.")
    public Stream<Point> compareCurves(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                CurvesAnalysis.INSTANCE,
                config,
                rows -> rows.result().curves().stream().flatMap(Point::along));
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
