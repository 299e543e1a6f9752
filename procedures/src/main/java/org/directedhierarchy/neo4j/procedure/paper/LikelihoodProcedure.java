package org.directedhierarchy.neo4j.procedure.paper;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.model.LikelihoodAnalysis;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.likelihood}. */
public class LikelihoodProcedure extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.likelihood", mode = Mode.READ)
    @Description(
            "How well the positions stored in a node property explain the relationships, under a random graph model.")
    public Stream<LikelihoodAnalysis.Stats> likelihood(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(LikelihoodAnalysis.INSTANCE, config, LikelihoodAnalysis.Stats::new);
    }
}
