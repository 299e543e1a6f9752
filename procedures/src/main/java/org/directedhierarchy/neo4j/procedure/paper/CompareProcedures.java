package org.directedhierarchy.neo4j.procedure.paper;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.compare.Comparison;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.neo4j.procedure.PositionRow;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.compare.stream}, {@code stats} and {@code write}. */
public class CompareProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.compare.stream", mode = Mode.READ)
    @Description("Each node's trophic level, and its phase and cluster in the likeliest periodic model.")
    public Stream<PositionRow> compareStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                CompareAnalysis.INSTANCE,
                config,
                rows -> PositionRow.of(
                        rows, rows.result().levels(), rows.result().phases()));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.compare.stats", mode = Mode.READ)
    @Description("The published likelihood comparison of a linear and a periodic model. On sparse networks use detect.")
    public Stream<CompareAnalysis.Stats> compareStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(CompareAnalysis.INSTANCE, config, CompareAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.compare.write", mode = Mode.WRITE)
    @Description(
            "Stores levels and phases on the nodes and the likelihoods on a result node, and yields the statistics.")
    public Stream<Write> compareWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(CompareAnalysis.INSTANCE, config, Write::new);
    }

    /** The row of {@code write}. */
    public static final class Write extends CompareAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<Comparison> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
