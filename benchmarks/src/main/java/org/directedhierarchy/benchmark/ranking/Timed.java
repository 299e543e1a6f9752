package org.directedhierarchy.benchmark.ranking;

import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Digraph;

/** An analysis's result at its defaults, with its CPU time on one thread, which other load disturbs least. */
record Timed<R>(R result, double millis) {
    static <R> Timed<R> of(Analysis<R> analysis, Digraph graph) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        R result = Engine.run(analysis, graph, Map.of("concurrency", 1)).result();
        return new Timed<>(result, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6);
    }

    static double medianMillis(Analysis<?> analysis, Digraph graph, int runs) {
        return DoubleStream.generate(() -> of(analysis, graph).millis())
                .limit(runs)
                .sorted()
                .toArray()[runs / 2];
    }
}
