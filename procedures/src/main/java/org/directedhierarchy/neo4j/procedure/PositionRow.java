package org.directedhierarchy.neo4j.procedure;

import java.util.stream.Stream;
import org.directedhierarchy.magnetic.MagneticPhases;
import org.directedhierarchy.trophic.TrophicLevels;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** A node's place on the ladder, and on the cycle if there is one. */
public record PositionRow(
        Node node,
        double level,
        @Nullable Double phase,
        @Nullable Long cluster) {
    public static Stream<PositionRow> of(Rows<?> rows, TrophicLevels levels, @Nullable MagneticPhases phases) {
        return rows.perNode((node, index) -> phases == null
                ? new PositionRow(node, levels.levels()[index], null, null)
                : new PositionRow(
                        node, levels.levels()[index], phases.phases()[index], (long) phases.clusters()[index]));
    }
}
