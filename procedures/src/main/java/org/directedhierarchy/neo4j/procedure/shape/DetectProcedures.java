package org.directedhierarchy.neo4j.procedure.shape;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.detect.Detection;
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

/** {@code hierarchy.detect.*}. */
public class DetectProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.detect.stream", mode = Mode.READ)
    @Description("Each node's trophic level, and its phase and cluster if the network is found to be a cycle.")
    public Stream<PositionRow> detectStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(DetectAnalysis.INSTANCE, config, rows -> {
            Detection.Cycle cycle = rows.result().cycle();
            return PositionRow.of(rows, rows.result().levels(), cycle == null ? null : cycle.phases());
        });
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.detect.stats", mode = Mode.READ)
    @Description("Whether the network is a ladder, a cycle or neither, judged by predicting hidden edges' directions.")
    public Stream<DetectAnalysis.Stats> detectStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(DetectAnalysis.INSTANCE, config, DetectAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.detect.write", mode = Mode.WRITE)
    @Description(
            "Stores levels and any phases on the nodes and the verdict on a result node, and yields the statistics.")
    public Stream<Write> detectWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(DetectAnalysis.INSTANCE, config, Write::new);
    }

    /** The row of {@code write}. */
    public static final class Write extends DetectAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<Detection> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
