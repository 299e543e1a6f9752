package org.directedhierarchy.neo4j.procedure;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.compare.Comparison;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.compare.stream}, {@code stats} and {@code write}. */
public class CompareProcedures extends ProcedureBase {
    @Procedure(name = "hierarchy.compare.stream", mode = Mode.READ)
    @Description("Each node's trophic level, and its phase and cluster in the likeliest periodic model.")
    public Stream<PositionRow> compareStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(
                CompareAnalysis.INSTANCE,
                config,
                run -> PositionRow.of(run, run.result().levels(), run.result().phases()));
    }

    @Procedure(name = "hierarchy.compare.stats", mode = Mode.READ)
    @Description("The published likelihood comparison of a linear and a periodic model. On sparse networks use detect.")
    public Stream<Stats> compareStats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(CompareAnalysis.INSTANCE, config, Stats::new);
    }

    @Procedure(name = "hierarchy.compare.write", mode = Mode.WRITE)
    @Description(
            "Stores levels and phases on the nodes and the likelihoods on a result node, and yields the statistics.")
    public Stream<Write> compareWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(CompareAnalysis.INSTANCE, config, Write::new);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final String preferredModel;
        public final double logLikelihoodRatio;
        public final long clusterCount;
        public final double g;
        public final double periodicLogLikelihood;
        public final double periodicGamma;
        public final double linearLogLikelihood;
        public final double linearGamma;
        public final double randomLogLikelihood;
        public final double incoherence;
        public final double frustration;

        Stats(Run<Comparison> run) {
            super(run);
            Comparison result = run.result();
            preferredModel = result.preferredModel().name();
            logLikelihoodRatio = result.logLikelihoodRatio();
            clusterCount = result.phases().clusterCount();
            g = result.phases().g();
            periodicLogLikelihood = result.periodic().logLikelihood();
            periodicGamma = result.periodic().gamma();
            linearLogLikelihood = result.linear().logLikelihood();
            linearGamma = result.linear().gamma();
            randomLogLikelihood = result.randomLogLikelihood();
            incoherence = result.levels().incoherence();
            frustration = result.phases().frustration();
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;

        Write(Run<Comparison> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
        }
    }
}
