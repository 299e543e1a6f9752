package org.directedhierarchy.neo4j.procedure;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.loops.internal.Loop;
import org.directedhierarchy.loops.internal.Loops;
import org.directedhierarchy.loops.internal.LoopsAnalysis;
import org.directedhierarchy.neo4j.projection.Origins;
import org.directedhierarchy.neo4j.store.ResultHistory;
import org.directedhierarchy.neo4j.store.StoredLoops;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Work;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/** {@code keepLoops}: turns a run's loops into stored ones. */
final class LoopKeeping {
    private LoopKeeping() {}

    static StoredLoops store(Run<?> run, CypherCall call, Tracking names, ResultHistory history) {
        Config config = call.engine().config();
        Work work = call.engine().work();
        work.phase("storing the loops");
        history.lock();
        StoredLoops stored = new StoredLoops(
                call.transaction(),
                config.get(WriteKeys.RESULT_NAME),
                SourceKeys.mergedBy(config).isPresent(),
                history.now(),
                call.engine().held(),
                work);
        if (run.found().orElse(null) instanceof LoopsAnalysis.Result result) {
            Rows<Loops> rows = new Rows<>(run.map(any -> result.loops()), call.transaction(), call.projection());
            result.loops().forEach(loop -> {
                work.checkpoint();
                stored.add(new StoredLoops.Found(
                        IntStream.of(loop.nodes()).mapToObj(names::name).toArray(String[]::new),
                        rows.nodes(loop.nodes()).stream()
                                .map(Node::getElementId)
                                .toArray(String[]::new),
                        eventIds(loop, rows),
                        loop.weight(),
                        loop.firstTime(),
                        loop.lastTime()));
            });
        }
        return stored;
    }

    private static String[] eventIds(Loop loop, Rows<Loops> rows) {
        long[] origins = rows.originsOf(loop, rows.result());
        if (LongStream.of(origins).anyMatch(origin -> origin == Origins.NONE)) {
            throw new InputException(
                    "`keepLoops` knows a loop in time order by its events, so give each edge its `event`.");
        }
        return LongStream.of(origins)
                .boxed()
                .flatMap(origin -> rows.origins().event(origin).stream())
                .map(Entity::getElementId)
                .toArray(String[]::new);
    }
}
