package org.directedhierarchy.neo4j.procedure.generate;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.generate.GeneratorKeys;
import org.directedhierarchy.generate.NoisyGroups;
import org.directedhierarchy.neo4j.procedure.ProcedureBase;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.generate.*}. */
public class GenerateProcedures extends ProcedureBase {
    @NotThreadSafe
    @Procedure(name = "hierarchy.generate.periodic", mode = Mode.WRITE)
    @Description("Creates a network of groups in a cycle, drawn from the periodic random graph model.")
    public Stream<Generated> generatePeriodic(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return generate(
                GeneratorKeys.NOISY_GROUPS, config, generation -> generation.noisyGroups(NoisyGroups::periodic));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.generate.linear", mode = Mode.WRITE)
    @Description("Creates a network of groups in layers, drawn from the linear random graph model.")
    public Stream<Generated> generateLinear(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return generate(GeneratorKeys.NOISY_GROUPS, config, generation -> generation.noisyGroups(NoisyGroups::linear));
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.generate.fromPositions", mode = Mode.WRITE)
    @Description("Draws relationships among existing nodes, from a random graph model of the positions in a property.")
    public Stream<Generated> generateFromPositions(
            @Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return generate(GeneratorKeys.FROM_POSITIONS, config, Generation::fromPositions);
    }

    @NotThreadSafe
    @Procedure(name = "hierarchy.generate.planted", mode = Mode.WRITE)
    @Description("Creates a sparse network with a planted line or cycle of groups, or with neither.")
    public Stream<Generated> generatePlanted(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return generate(GeneratorKeys.PLANTED, config, Generation::planted);
    }

    private Stream<Generated> generate(
            List<Key<?>> keys, Map<String, Object> config, Function<Generation, Generated> generator) {
        return call(Config.parse(config, keys), call -> {
            requireWritable();
            return Stream.of(generator.apply(new Generation(call)));
        });
    }

    /** The row of every generator. */
    public record Generated(
            long nodeCount, long relationshipCount, List<String> warnings, Map<String, Object> configuration) {}
}
