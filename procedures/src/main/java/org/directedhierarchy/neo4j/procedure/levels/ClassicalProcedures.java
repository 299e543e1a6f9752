package org.directedhierarchy.neo4j.procedure.levels;

import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.classical.ClassicalAnalysis;
import org.directedhierarchy.classical.ClassicalLevels;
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

/** {@code hierarchy.classical.*}. */
public class ClassicalProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.classical.stream", mode = Mode.READ)
    @Description("Each node's classical trophic level, one above the mean of what it feeds on, and its omnivory.")
    public Stream<Level> classicalStream(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(ClassicalAnalysis.INSTANCE, config, Level::rows);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.classical.stats", mode = Mode.READ)
    @Description("The spread of the classical trophic levels, and the incoherence parameter q: 0 for perfect layers.")
    public Stream<ClassicalAnalysis.Stats> classicalStats(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stats(ClassicalAnalysis.INSTANCE, config, ClassicalAnalysis.Stats::new);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.classical.write", mode = Mode.WRITE)
    @Description("Stores each node's classical trophic level as a property, and yields the statistics.")
    public Stream<Write> classicalWrite(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return write(ClassicalAnalysis.INSTANCE, config, Write::new);
    }

    /** A row of {@code stream}. */
    public record Level(
            Node node, @Nullable Double level, @Nullable Double omnivory) {
        private static Stream<Level> rows(Rows<ClassicalLevels> rows) {
            ClassicalLevels result = rows.result();
            return rows.perNode((node, index) -> new Level(node, result.levelOf(index), result.omnivoryOf(index)));
        }
    }

    /** The row of {@code write}. */
    public static final class Write extends ClassicalAnalysis.Stats {
        public final long nodePropertiesWritten;
        public final long nodePropertiesRemoved;
        public final long writeMillis;
        public final @Nullable Map<String, @Nullable Object> changes;

        Write(Run<ClassicalLevels> run, Written written) {
            super(run);
            nodePropertiesWritten = written.propertiesWritten();
            nodePropertiesRemoved = written.propertiesRemoved();
            writeMillis = written.millis();
            changes = written.changes();
        }
    }
}
