package org.directedhierarchy.neo4j.procedure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.lattice.Assignment;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.lattice.*}. */
public class LatticeProcedures extends ProcedureBase {
    @Procedure(name = "hierarchy.lattice.stream", mode = Mode.READ)
    @Description("Assigns the nodes to groups of given sizes at fixed positions on a line, a circle or a sphere.")
    public Stream<Placed> latticeStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(new LatticeAnalysis.Assigning(), config, Placed::rows);
    }

    @Procedure(name = "hierarchy.lattice.stats", mode = Mode.READ)
    @Description("The objective and the likelihood of the nodes' assignment to a line, a circle or a sphere.")
    public Stream<Stats> latticeStats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(new LatticeAnalysis.Assessing(), config, Stats::new);
    }

    /** A row of {@code stream}. */
    public record Placed(Node node, long group, List<Double> position) {
        private static Stream<Placed> rows(Run<Assignment> run) {
            return run.perNode((node, index) -> {
                int group = run.result().groups()[index];
                return new Placed(
                        node,
                        group,
                        Arrays.stream(run.result().lattice().position(group))
                                .boxed()
                                .toList());
            });
        }
    }

    /** The row of {@code stats}. */
    public static final class Stats extends StatsRow {
        public final double objective;
        public final double spectralObjective;
        public final double logLikelihood;
        public final double gamma;

        Stats(Run<LatticeAnalysis.Scored> run) {
            super(run);
            objective = run.result().scoring().objective();
            spectralObjective = run.result().spectralObjective();
            logLikelihood = run.result().scoring().fit().logLikelihood();
            gamma = run.result().scoring().fit().gamma();
        }
    }
}
