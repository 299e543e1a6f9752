package org.directedhierarchy.engine;

import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns that every {@code stats} row has. An analysis adds its own as public fields of a subclass. */
public class StatsRow {
    public final long nodeCount;
    public final long relationshipCount;
    public final String component;
    public final long excludedNodeCount;
    public final long selfLoopCount;
    public final boolean didConverge;
    public final long ranIterations;
    public final List<String> warnings;
    public final long preProcessingMillis;
    public final long computeMillis;
    public final Map<String, Object> configuration;
    public final @Nullable Object firstTime;
    public final @Nullable Object lastTime;
    public final long filteredRelationshipCount;

    public StatsRow(Run<?> run) {
        nodeCount = run.graph().nodeCount();
        relationshipCount = run.graph().edgeCount();
        component = run.network().component().name();
        excludedNodeCount = run.network().excludedNodeIds().length;
        selfLoopCount = run.network().selfLoopCount();
        didConverge = run.convergence().converged();
        ranIterations = run.convergence().iterations();
        warnings = run.warnings();
        preProcessingMillis = run.preProcessingMillis();
        computeMillis = run.computeMillis();
        configuration = run.call().config().echo();
        firstTime = run.network().particulars().firstTime();
        lastTime = run.network().particulars().lastTime();
        filteredRelationshipCount = run.network().particulars().filteredRelationshipCount();
    }

    /** The columns by name, found by reflection as Neo4j finds them, so that no door can miss one. */
    public final Map<String, Object> columns() {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (Field field : getClass().getFields()) {
            try {
                columns.put(field.getName(), field.get(this));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("A row class must be public", e);
            }
        }
        return columns;
    }
}
