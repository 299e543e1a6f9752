package org.directedhierarchy.neo4j.store;

import java.util.BitSet;
import java.util.Objects;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.neo4j.projection.Entities;
import org.directedhierarchy.neo4j.projection.OriginIndex;
import org.directedhierarchy.neo4j.projection.Origins;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Entity;

/** Writes each edge's value to all its relationships or events, and clears the property from the other selected ones. */
public record RelationshipProperties(Origins origins, String property, Values values, PropertyWriter writer) {
    /** Visits them in one order, so that two calls never deadlock over them. */
    public void write(OriginIndex index, Work work) {
        work.phase("writing to relationships");
        long[] valueCount = {0};
        index.forEach(this::hasValue, work, (origin, edge) -> valueCount[0] += edge < 0 ? 0 : 1);
        // Refused now, and not by Neo4j at the commit.
        work.reserve(WriteCost.staged(valueCount[0], 1)).close();
        index.forEach(
                this::hasValue,
                work,
                (origin, edge) -> origins.event(origin)
                        // Removing takes a lock even where there is nothing to remove, and most are never marked.
                        .filter(stored -> edge >= 0 || Entities.has(stored, property))
                        .ifPresent(stored -> writer.set(stored, property, edge < 0 ? null : values.of(edge))));
    }

    /** Before the writing: the edges that will be marked, and of which no relationship is yet. */
    public long countNewlyMarked(OriginIndex index, Work work) {
        BitSet now = new BitSet();
        BitSet before = new BitSet();
        index.forEach(this::hasValue, work, (origin, edge) -> {
            if (edge >= 0) {
                now.set(edge);
                origins.event(origin).filter(this::isMarked).ifPresent(marked -> before.set(edge));
            }
        });
        now.andNot(before);
        return now.cardinality();
    }

    private boolean isMarked(Entity stored) {
        return Objects.equals(Entities.property(stored, property), true);
    }

    private boolean hasValue(int edge) {
        return values.of(edge) != null;
    }
}
