package org.directedhierarchy.neo4j.procedure.levels;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.explain.internal.Pull;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.ranking.internal.Ranking;
import org.directedhierarchy.ranking.internal.RankingAnalysis;
import org.directedhierarchy.trophic.TrophicAnalysis;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.trophic.explain} and {@code hierarchy.ranking.explain}. */
public class ExplainProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.trophic.explain", mode = Mode.READ)
    @Description("Why a node has its level: the level that each neighbour implies, the largest pull first.")
    public Stream<Reason> trophicExplain(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return edgesOf(
                Pull.NODE,
                TrophicAnalysis.INSTANCE,
                config,
                rows -> Reason.rows(Pull.ofLevel(rows.run(), rows.result().levels()), rows));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.ranking.explain", mode = Mode.READ)
    @Description("Why a player has their rating: the rating that each opponent implies, the largest pull first.")
    public Stream<Reason> rankingExplain(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return edgesOf(Pull.NODE, RankingAnalysis.PLACES, config, rows -> Reason.rows(Ranking.pulls(rows.run()), rows));
    }

    /** A row of {@code explain}. */
    public record Reason(
            @Nullable Node neighbour,
            @Nullable String direction,
            double weight,
            double neighbourValue,
            double impliedValue,
            double pull,
            List<Relationship> relationships,
            List<Node> events) {
        private static Stream<Reason> rows(List<Pull> pulls, Rows<?> rows) {
            return pulls.stream().map(pull -> {
                long[] origins = pull.edge() < 0 ? new long[0] : rows.originsOf(pull.edge());
                return new Reason(
                        pull.neighbour() < 0
                                ? null
                                : rows.node(pull.neighbour()).orElse(null),
                        pull.direction(),
                        pull.weight(),
                        pull.neighbourValue(),
                        pull.impliedValue(),
                        pull.pull(),
                        rows.origins().relationships(origins),
                        rows.origins().eventNodes(origins));
            });
        }
    }
}
