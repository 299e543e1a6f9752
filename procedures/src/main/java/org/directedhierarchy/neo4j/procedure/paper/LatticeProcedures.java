package org.directedhierarchy.neo4j.procedure.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.lattice.Assignment;
import org.directedhierarchy.lattice.LatticeAnalysis;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.lattice.*}. */
public class LatticeProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.lattice.stream", mode = Mode.READ)
    @Description("Assigns the nodes to groups of given sizes at fixed positions on a line, a circle or a sphere.")
    public Stream<Placed> latticeStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(LatticeAnalysis.ASSIGNED, config, Placed::rows);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.lattice.stats", mode = Mode.READ)
    @Description("The objective and the likelihood of the nodes' assignment to a line, a circle or a sphere.")
    public Stream<LatticeAnalysis.Stats> latticeStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(LatticeAnalysis.SCORED, config, LatticeAnalysis.Stats::new);
    }

    /** A row of {@code stream}. */
    public record Placed(Node node, long group, List<Double> position) {
        private static Stream<Placed> rows(Rows<Assignment> rows) {
            return rows.perNode((node, index) -> {
                int group = rows.result().groups()[index];
                double[] position = rows.result().lattice().position(group);
                return new Placed(node, group, Arrays.stream(position).boxed().toList());
            });
        }
    }
}
