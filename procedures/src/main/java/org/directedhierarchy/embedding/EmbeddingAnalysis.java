package org.directedhierarchy.embedding;

import java.util.Arrays;
import java.util.List;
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
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.engine.config.WriteKeys;
import org.jspecify.annotations.Nullable;

/** The spectral embedding: its keys, memory, properties and columns. */
public final class EmbeddingAnalysis implements WritableAnalysis<SpectralEmbedding> {
    public static final EmbeddingAnalysis INSTANCE = new EmbeddingAnalysis();

    private static final Key<Integer> DIMENSIONS =
            Key.of("dimensions", Types.integer(1, 256)).orElse(2);

    private EmbeddingAnalysis() {}

    public static double[] point(SpectralEmbedding embedding, int node) {
        return Arrays.stream(embedding.coordinates())
                .mapToDouble(axis -> axis[node])
                .toArray();
    }

    @Override
    public String name() {
        return "embedding";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(SubgraphKeys.CONNECTED, SolverKeys.ITERATIVE, List.of(DIMENSIONS));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        int dimensions = config.get(DIMENSIONS);
        // The transaction keeps every list that is written until it commits.
        long lists = (long) propertyCount(config) * Double.BYTES * dimensions * size.nodes();
        return SpectralEmbedding.bytes(size.nodes(), size.edges(), size.weighted(), dimensions) + lists;
    }

    @Override
    public Outcome<SpectralEmbedding> compute(Network network, Call call) {
        Config config = call.config();
        SpectralEmbedding embedding =
                SpectralEmbedding.of(network.graph(), config.get(DIMENSIONS), SolverKeys.options(config), call.work());
        return new Outcome<>(embedding, embedding.convergence(), embedding.diagnostics());
    }

    @Override
    public List<Output<SpectralEmbedding>> outputs() {
        return List.of(new Output<>(
                WriteKeys.writeProperty("spectralEmbedding"), embedding -> node -> point(embedding, node)));
    }

    @Override
    public Stats stats(Run<SpectralEmbedding> run) {
        return new Stats(run);
    }

    /** The row of {@code stats}. */
    public static class Stats extends StatsRow {
        public final @Nullable List<Double> eigenvalues;

        public Stats(Run<SpectralEmbedding> run) {
            super(run);
            eigenvalues = run.column(
                    "eigenvalues",
                    found -> Arrays.stream(found.eigenvalues()).boxed().toList());
        }
    }
}
