package org.directedhierarchy.loops.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.StatsRow;
import org.directedhierarchy.engine.WritableAnalysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.WriteKeys;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** The count of short loops: its memory, properties and columns. */
public final class LoopsAnalysis implements WritableAnalysis<LoopsAnalysis.Result> {
    public static final LoopsAnalysis INSTANCE = new LoopsAnalysis();

    private static final LoopListing LISTING = LoopListing.INSTANCE;

    /** The counts, and the loops that can still be listed. */
    public record Result(Loops loops, Loops.Counts counts) {}

    private LoopsAnalysis() {}

    @Override
    public String name() {
        return LISTING.name();
    }

    @Override
    public List<Key<?>> keys() {
        return LISTING.keys();
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return LISTING.bytes(size, config);
    }

    @Override
    public Outcome<Result> compute(Network network, Call call) {
        Outcome<Loops> ready = LISTING.compute(network, call);
        Loops.Counts counts = ready.result().count();
        Diagnostic cutOff = LoopListing.cutOff(call.config());
        boolean writes = call.config().find(WriteKeys.KEEP_RESULTS).isPresent();
        if (writes && !counts.isComplete()) {
            throw new InputException(cutOff.advise("Nothing was written, since the counts would be too low."));
        }
        return new Outcome<>(
                new Result(ready.result(), counts),
                ready.convergence(),
                counts.isComplete() ? ready.warnings() : ready.warnings().and(cutOff));
    }

    @Override
    public List<Output<Result>> outputs() {
        return List.of(new Output<>(
                WriteKeys.writeProperty("loopCount"),
                result -> node -> (long) result.counts().byNode()[node]));
    }

    @Override
    public List<Key<?>> writeOnlyKeys() {
        return Key.join(WritableAnalysis.super.writeOnlyKeys(), List.of(WriteKeys.KEEP_LOOPS));
    }

    @Override
    public Stats stats(Run<Result> run) {
        return new Stats(run);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final long loopCount;
        public final @Nullable Map<String, Object> loopCounts;
        public final long loopNodeCount;
        public final boolean isComplete;

        public Stats(Run<Result> run) {
            super(run);
            Optional<Loops.Counts> counts = run.found().map(Result::counts);
            long[] byLength = counts.map(Loops.Counts::byLength).orElse(new long[0]);
            loopCount = Arrays.stream(byLength).sum();
            Map<String, Object> lengths = new LinkedHashMap<>();
            IntStream.range(0, byLength.length)
                    .filter(length -> byLength[length] > 0)
                    .forEach(length -> lengths.put(String.valueOf(length), byLength[length]));
            loopCounts = counts.isPresent() ? lengths : null;
            loopNodeCount = counts.stream()
                    .flatMapToInt(found -> Arrays.stream(found.byNode()))
                    .filter(count -> count > 0)
                    .count();
            isComplete = counts.map(Loops.Counts::isComplete).orElse(false);
        }
    }
}
