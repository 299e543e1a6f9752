package org.directedhierarchy.neo4j.procedure.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.embedding.EmbeddingAnalysis;
import org.directedhierarchy.embedding.SpectralEmbedding;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.Rows;
import org.directedhierarchy.neo4j.procedure.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.embedding.*}. */
public class EmbeddingProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.embedding.stream", mode = Mode.READ)
    @Description("Coordinates that put linked nodes close together: the lowest eigenvectors of the standard Laplacian.")
    public Stream<Embedded> embeddingStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(EmbeddingAnalysis.INSTANCE, config, Embedded::rows);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.embedding.stats", mode = Mode.READ)
    @Description("The eigenvalues of the spectral embedding, and whether it is unique.")
    public Stream<EmbeddingAnalysis.Stats> embeddingStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(EmbeddingAnalysis.INSTANCE, config, EmbeddingAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.embedding.write", mode = Mode.WRITE)
    @Description("Stores each node's spectral coordinates as a list of floats, and yields the statistics.")
    public Stream<Write> embeddingWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(EmbeddingAnalysis.INSTANCE, config, Write::new);
    }

    /** A row of {@code stream}. */
    public record Embedded(Node node, List<Double> embedding) {
        private static Stream<Embedded> rows(Rows<SpectralEmbedding> rows) {
            return rows.perNode((node, index) -> new Embedded(
                    node,
                    Arrays.stream(EmbeddingAnalysis.point(rows.result(), index))
                            .boxed()
                            .toList()));
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends EmbeddingAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<SpectralEmbedding> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
