package org.directedhierarchy.neo4j.procedure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.embedding.SpectralEmbedding;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.embedding.*}. */
public class EmbeddingProcedures extends ProcedureBase {
    @Procedure(name = "hierarchy.embedding.stream", mode = Mode.READ)
    @Description("Coordinates that put linked nodes close together: the lowest eigenvectors of the standard Laplacian.")
    public Stream<Embedded> embeddingStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(EmbeddingAnalysis.INSTANCE, config, Embedded::rows);
    }

    @Procedure(name = "hierarchy.embedding.stats", mode = Mode.READ)
    @Description("The eigenvalues of the spectral embedding, and whether it is unique.")
    public Stream<Stats> embeddingStats(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(EmbeddingAnalysis.INSTANCE, config, Stats::new);
    }

    @Procedure(name = "hierarchy.embedding.write", mode = Mode.WRITE)
    @Description("Stores each node's spectral coordinates as a list of floats, and yields the statistics.")
    public Stream<Write> embeddingWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(EmbeddingAnalysis.INSTANCE, config, Write::new);
    }

    /** A row of {@code stream}. */
    public record Embedded(Node node, List<Double> embedding) {
        private static Stream<Embedded> rows(Run<SpectralEmbedding> run) {
            return run.perNode((node, index) -> new Embedded(
                    node,
                    Arrays.stream(EmbeddingAnalysis.point(run.result(), index))
                            .boxed()
                            .toList()));
        }
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final List<Double> eigenvalues;

        Stats(Run<SpectralEmbedding> run) {
            super(run);
            eigenvalues = Arrays.stream(run.result().eigenvalues()).boxed().toList();
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;

        Write(Run<SpectralEmbedding> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
        }
    }
}
