package org.directedhierarchy.neo4j.procedure.levels;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.directedhierarchy.uncertainty.UncertaintyAnalysis;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.trophic.uncertainty}. */
public class UncertaintyProcedure extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.uncertainty", mode = Mode.READ)
    @Description(
            "How sure each trophic level is: its standard error, and the interval of ranks that the node may hold.")
    public Stream<Level> trophicUncertainty(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                UncertaintyAnalysis.INSTANCE,
                config,
                rows -> rows.perNode((node, index) -> Level.of(node, index, rows.result())));
    }

    /** A row of {@code uncertainty}. */
    public record Level(
            Node node,
            double level,
            @Nullable Double standardError,
            long rank,
            @Nullable Long rankLow,
            @Nullable Long rankHigh,
            long componentId) {
        private static Level of(Node node, int index, LevelUncertainty result) {
            return new Level(
                    node,
                    result.levels().levels()[index],
                    result.standardError(index),
                    result.rank(index),
                    result.rankLow(index),
                    result.rankHigh(index),
                    result.componentId(index));
        }
    }
}
