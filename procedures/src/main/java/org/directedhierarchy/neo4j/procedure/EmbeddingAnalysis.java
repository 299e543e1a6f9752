package org.directedhierarchy.neo4j.procedure;

import java.util.Arrays;
import java.util.List;
import org.directedhierarchy.embedding.SpectralEmbedding;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.config.WriteKeys;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;

/** The spectral embedding, as the procedures run it. */
final class EmbeddingAnalysis implements WritableAnalysis<SpectralEmbedding> {
    static final EmbeddingAnalysis INSTANCE = new EmbeddingAnalysis();

    private static final Key<Integer> DIMENSIONS =
            Key.of("dimensions", Types.integer(1, 256)).orElse(2);

    private EmbeddingAnalysis() {}

    static double[] point(SpectralEmbedding embedding, int node) {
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
        return new Outcome<>(embedding, embedding.convergence(), embedding.warnings());
    }

    @Override
    public List<Output<SpectralEmbedding>> outputs() {
        return List.of(new Output<>(
                WriteKeys.writeProperty("spectralEmbedding"), embedding -> node -> point(embedding, node)));
    }

    @Override
    public int resultsKept() {
        return 0;
    }

    @Override
    public StatsRow statsRow(Run<SpectralEmbedding> run) {
        return new EmbeddingProcedures.Stats(run);
    }
}
