package org.directedhierarchy.neo4j.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.directedhierarchy.neo4j.procedure.levels.TrophicProcedures;
import org.directedhierarchy.neo4j.procedure.paper.CompareProcedures;
import org.directedhierarchy.neo4j.procedure.phases.MagneticProcedures;
import org.directedhierarchy.neo4j.procedure.shape.DetectProcedures;
import org.directedhierarchy.testing.TestDatabase;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Calls a procedure on the library database in Neo4j's place, and stops to look at each of its termination checks. */
final class WatchedCall implements StatusDetailsAccessor, ProcedureMemoryTracker {
    private final Consumer<WatchedCall> atEachCheck;
    private String status = "";
    private long reserved;

    WatchedCall(Consumer<WatchedCall> atEachCheck) {
        this.atEachCheck = atEachCheck;
    }

    /** Runs a procedure such as {@code trophic.stats}, and rolls back. */
    void run(String procedure, Map<String, Object> config) {
        try (Transaction transaction = TestDatabase.embeddedLibrary().beginTx();
                Stream<?> rows = rows(procedure, config, transaction)) {
            assertThat(rows.count()).isEqualTo(1);
        }
    }

    String phase() {
        return status.replaceFirst(": \\d+%$", "");
    }

    long reserved() {
        return reserved;
    }

    @Override
    public void setStatusDetails(String details) {
        status = details;
    }

    @Override
    public String statusDetails() {
        return status;
    }

    @Override
    public void allocateHeap(long bytes) {
        reserved += bytes;
    }

    @Override
    public void releaseHeap(long bytes) {
        reserved -= bytes;
    }

    @Override
    public void close() {
        reserved = 0;
    }

    private Stream<?> rows(String procedure, Map<String, Object> config, Transaction transaction) {
        return switch (procedure) {
            case "trophic.stats" -> inject(new TrophicProcedures(), transaction).trophicStats(config);
            case "trophic.write" -> inject(new TrophicProcedures(), transaction).trophicWrite(config);
            case "magnetic.stats" ->
                inject(new MagneticProcedures(), transaction).magneticStats(config);
            case "magnetic.write" ->
                inject(new MagneticProcedures(), transaction).magneticWrite(config);
            case "compare.stats" -> inject(new CompareProcedures(), transaction).compareStats(config);
            case "compare.write" -> inject(new CompareProcedures(), transaction).compareWrite(config);
            case "detect.stats" -> inject(new DetectProcedures(), transaction).detectStats(config);
            case "detect.write" -> inject(new DetectProcedures(), transaction).detectWrite(config);
            default -> throw new IllegalArgumentException(procedure);
        };
    }

    private <P extends ProcedureBase> P inject(P procedures, Transaction transaction) {
        procedures.database = TestDatabase.embeddedLibrary();
        procedures.transaction = transaction;
        procedures.terminationGuard = () -> atEachCheck.accept(this);
        procedures.statusDetails = this;
        procedures.memory = (ProcedureMemory) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ProcedureMemory.class}, (proxy, newTracker, none) -> this);
        return procedures;
    }
}
