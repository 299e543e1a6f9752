package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.WriteKeys;

/** An analysis with a {@code write} procedure. */
public interface WritableAnalysis<R> extends Analysis<R> {
    /** The name that follows {@code hierarchy.} in its procedures. */
    String name();

    /** The node properties that it can write. */
    List<Output<R>> outputs();

    /** The default of {@code keepResults}. */
    int resultsKept();

    /** The row whose columns go on the result node. */
    StatsRow statsRow(Run<R> run);

    /** The keys of its {@code write} procedure. */
    default List<Key<?>> writeKeys() {
        return Key.join(
                keys(), WriteKeys.keys(outputs().stream().map(Output::key).toList(), resultsKept()));
    }

    /** How many properties a node gets under this configuration: none unless it is for writing. */
    default int propertyCount(Config config) {
        return (int) outputs().stream()
                .filter(output -> output.property(config).isPresent())
                .count();
    }
}
