package org.directedhierarchy.neo4j.schedule;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.directedhierarchy.catalog.Analyses;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.loops.internal.LoopKeys;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What to run and when, checked. The analysis is one of the plugin's own, whatever a stored node says.
 *
 * @param configuration the keys that were given, in their usual spelling
 */
record Schedule(String name, String analysis, Map<String, Object> configuration, Timing timing, Instant createdAt) {
    /** Throws an {@link InputException} that names the fault. */
    static Schedule of(
            String name,
            @Nullable String analysis,
            Map<String, Object> argument,
            @Nullable Map<String, Object> timing,
            Instant createdAt) {
        WritableAnalysis<?> known = Analyses.writable(analysis);
        Config config = Config.parse(WriteKeys.withDefaultName(argument, name), known.writeKeys());
        if (config.isGiven(SubgraphKeys.RELATIONSHIPS) || config.isGiven(SourceKeys.NETWORK)) {
            throw new InputException(
                    "A schedule cannot hold a `relationships` list or a `network`, which would go stale. Select the"
                            + " network with `nodeLabels` and `relationshipTypes`, `pattern` or `stateProperty`.");
        }
        if (config.isGiven(LoopKeys.THROUGH)) {
            throw new InputException(
                    "A schedule cannot hold the nodes of `through`, which would go stale. Leave it out,"
                            + " and read the counts of the nodes that you watch.");
        }
        Map<String, Object> given = new TreeMap<>(config.echo());
        known.writeKeys().stream().filter(key -> !config.isGiven(key)).forEach(key -> given.remove(key.name()));
        return new Schedule(name, known.name(), given, Timing.parse(timing), createdAt);
    }

    /** The configuration with its defaults. */
    Config config() {
        return Config.parse(configuration, Analyses.writable(analysis).writeKeys());
    }

    /** The comment names the schedule wherever the query is shown, in characters that cannot end it. */
    String query() {
        return "/* schedule " + name.replaceAll("[^\\p{L}\\p{N} _.,:'-]", "?") + " */ CALL hierarchy." + analysis
                + ".write($config)";
    }
}
