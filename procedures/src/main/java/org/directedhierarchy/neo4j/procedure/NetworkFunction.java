package org.directedhierarchy.neo4j.procedure;

import java.util.Map;
import java.util.Objects;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.Origins;
import org.directedhierarchy.selection.internal.packed.EdgePacker;
import org.directedhierarchy.selection.internal.packed.PackedEdges;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserAggregationResult;
import org.neo4j.procedure.UserAggregationUpdate;
import org.neo4j.procedure.memory.ProcedureMemory;

/** {@code hierarchy.network}. */
public class NetworkFunction {
    private static final Map<String, Integer> FIELDS =
            Map.of("weight", PackedEdges.WEIGHT, "time", PackedEdges.TIME, "draw", PackedEdges.DRAW, "event", 0);

    @Context
    public ProcedureMemory memory;

    @Context
    public TerminationGuard terminationGuard;

    @Context
    public StatusDetailsAccessor statusDetails;

    @UserAggregationFunction("hierarchy.network")
    @Description(
            "Gathers rows into a compact network for the key `network`. The map may hold weight, time, draw and event.")
    public Gatherer network() {
        return new Gatherer(new TransactionSupervisor(terminationGuard, statusDetails, memory.newTracker()));
    }

    /** The rows of one group. Its memory counts until the transaction ends. */
    public static final class Gatherer {
        private final EdgePacker packer;
        private @Nullable Integer database;

        Gatherer(TransactionSupervisor supervisor) {
            packer = new EdgePacker(bytes -> {
                if (bytes > 0) {
                    supervisor.reserve(bytes);
                } else {
                    supervisor.release(-bytes);
                }
            });
        }

        @UserAggregationUpdate
        public void add(
                @Name("source") @Nullable Node source,
                @Name("target") @Nullable Node target,
                @Name(value = "entries", defaultValue = "{}") @Nullable Map<String, Object> entries) {
            if (source == null || target == null) {
                return;
            }
            if (Math.min(Entities.id(source), Entities.id(target)) < 0) {
                throw new InputException(
                        "The ends in hierarchy.network must be nodes in the database, and not virtual ones.");
            }
            database = database == null ? Entities.databaseOf(source) : database;
            Map<String, Object> given = entries == null ? Map.of() : entries;
            int fields = 0;
            for (String key : given.keySet()) {
                Integer field = FIELDS.get(key);
                if (field == null) {
                    throw new InputException("Unknown key " + Show.name(key) + " in hierarchy.network. "
                            + Nearest.advice(key, FIELDS.keySet()));
                }
                fields |= field;
            }
            Number weight = entry(given, "weight", Number.class, "a number");
            Time time = Time.of(given.get("time"));
            if (time == null) {
                entry(given, "time", Void.class, Time.DESCRIPTION);
            }
            packer.add(
                    new PackedEdges.Edge(
                            Entities.id(source),
                            Entities.id(target),
                            weight == null ? null : weight.doubleValue(),
                            time,
                            Objects.equals(entry(given, "draw", Boolean.class, "true or false"), true),
                            Origins.of(entry(given, "event", Entity.class, "a node or a relationship"))),
                    fields);
        }

        @UserAggregationResult
        public byte[] result() {
            return packer.bytes(database == null ? 0 : database);
        }

        private static <T> @Nullable T entry(
                Map<String, Object> entries, String key, Class<T> type, String description) {
            Object value = entries.get(key);
            if (value != null && !type.isInstance(value)) {
                throw new InputException("In hierarchy.network, " + Show.name(key) + " must be " + description
                        + ", but was " + Entities.show(value) + ".");
            }
            return type.cast(value);
        }
    }
}
