package org.directedhierarchy.engine;

import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;

/** One call of an analysis: its checked configuration, its source, and its handle for threads and memory. */
public final class Call implements AutoCloseable {
    private final Config config;
    private final Source source;
    private final Vocabulary vocabulary;
    private final Work work;
    private final Reservation held;
    private long readingMillis;

    /**
     * A call belongs to the thread that makes it.
     *
     * @param vocabulary words the warnings in its rows
     */
    public Call(Config config, Source source, Supervisor supervisor, Vocabulary vocabulary) {
        this.config = config;
        this.source = source;
        this.vocabulary = vocabulary;
        this.work = new Work(config.find(SolverKeys.CONCURRENCY).orElse(1), supervisor);
        this.held = work.reserve(0);
    }

    public Config config() {
        return config;
    }

    public Source source() {
        return source;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Work work() {
        return work;
    }

    /** The memory that stays reserved until the call is closed. */
    public Reservation held() {
        return held;
    }

    /** Reads the network and analyses it. */
    public <R> Run<R> run(Analysis<R> analysis) {
        return analyse(analysis, read());
    }

    /** The first half of {@link #run}: reads the selection, and takes its component. */
    public Network read() {
        long start = System.nanoTime();
        Network network;
        NetworkSize size;
        try (Reservation reading = work.reserve(0)) {
            Source.Selected selected = source.read(config, reading, work);
            size = selected.size();
            work.phase("finding components");
            network = new ComponentCut(selected, SubgraphKeys.takesEveryComponent(config), work)
                    .take(config.get(SubgraphKeys.COMPONENT));
        }
        held.add(MemoryEstimate.holdingBytes(size));
        readingMillis = millisSince(start);
        return network;
    }

    /** The second half of {@link #run}: reserves the analysis's memory, and computes. */
    public <R> Run<R> analyse(Analysis<R> analysis, Network network) {
        long start = System.nanoTime();
        held.add(MemoryEstimate.of(analysis, config, NetworkSize.of(network.graph()))
                .computing());
        Outcome<R> outcome = analysis.compute(network, this);
        return new Run<>(this, network, outcome, readingMillis, millisSince(start));
    }

    @Override
    public void close() {
        held.close();
    }

    private static long millisSince(long startNanos) {
        return Math.round((System.nanoTime() - startNanos) / 1e6);
    }
}
