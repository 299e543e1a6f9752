package org.directedhierarchy.cli.analyze;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.cycles.CycleOptions;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.engine.config.Key;

/**
 * What {@code analyze} is asked.
 *
 * @param clusterCounts empty for each analysis's own default
 * @param nodeTable whether the columns that only the node table has are wanted
 * @param account of what was analysed, for the report on a file
 */
record Question(
        ComponentChoice component,
        List<Integer> clusterCounts,
        long seed,
        boolean compare,
        boolean nodeTable,
        boolean report,
        Optional<String> title,
        String account) {
    /** The keys of an analysis, of those that the options give. */
    Map<String, Object> keysOf(Analysis<?> analysis) {
        Map<String, Object> keys = new HashMap<>(Map.of("component", component.name(), "randomSeed", seed));
        title.ifPresent(text -> keys.put("title", text));
        if (!clusterCounts.isEmpty()) {
            keys.put("clusterCounts", clusterCounts);
            // As far as detect itself searches for cycles.
            keys.put(
                    "maxStages",
                    Math.max(
                            CycleOptions.DEFAULT.maxStages(),
                            Math.min(CycleOptions.MOST_STAGES, Collections.max(clusterCounts))));
        }
        keys.keySet().retainAll(analysis.keys().stream().map(Key::name).toList());
        return keys;
    }
}
