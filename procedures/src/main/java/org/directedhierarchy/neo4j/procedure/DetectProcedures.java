package org.directedhierarchy.neo4j.procedure;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.detect.Detection;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.detect.*}. */
public class DetectProcedures extends ProcedureBase {
    @Procedure(name = "hierarchy.detect.stream", mode = Mode.READ)
    @Description("Each node's trophic level, and its phase and cluster if the network is found to be a cycle.")
    public Stream<PositionRow> detectStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(DetectAnalysis.INSTANCE, config, run -> {
            Detection.Cycle cycle = run.result().cycle();
            return PositionRow.of(run, run.result().levels(), cycle == null ? null : cycle.phases());
        });
    }

    @Procedure(name = "hierarchy.detect.stats", mode = Mode.READ)
    @Description("Whether the network is a ladder, a cycle or neither, judged by predicting hidden edges' directions.")
    public Stream<Stats> detectStats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(DetectAnalysis.INSTANCE, config, Stats::new);
    }

    @Procedure(name = "hierarchy.detect.write", mode = Mode.WRITE)
    @Description(
            "Stores levels and any phases on the nodes and the verdict on a result node, and yields the statistics.")
    public Stream<Write> detectWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(DetectAnalysis.INSTANCE, config, Write::new);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final String structure;
        public final String explanation;
        public final @Nullable Long clusterCount;
        public final @Nullable Double period;
        public final double linearAccuracy;
        public final double periodicAccuracy;
        public final double linearPValue;
        public final double periodicPValue;
        public final long testedPairs;
        public final double incoherence;

        Stats(Run<Detection> run) {
            super(run);
            Detection result = run.result();
            Detection.Cycle cycle = result.cycle();
            structure = result.structure().name();
            explanation = result.explanation();
            clusterCount = cycle == null ? null : (long) cycle.phases().clusterCount();
            period = cycle == null ? null : cycle.period();
            linearAccuracy = result.linearAccuracy();
            periodicAccuracy = result.periodicAccuracy();
            linearPValue = result.linearPValue();
            periodicPValue = result.periodicPValue();
            testedPairs = result.testedPairs();
            incoherence = result.levels().incoherence();
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;

        Write(Run<Detection> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
        }
    }
}
