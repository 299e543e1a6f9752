package org.directedhierarchy.changes.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.directedhierarchy.engine.Output;
import org.directedhierarchy.engine.Values;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.work.Work;

/** The one output by which nodes rise and fall: a level, a score, a rank, or else a place. */
public final class Heights {
    private static final List<Output.Meaning> MEANINGS =
            List.of(Output.Meaning.LEVEL, Output.Meaning.SCORE, Output.Meaning.RANK, Output.Meaning.PLACE);

    private Heights() {}

    static Optional<Output.Meaning> among(Collection<Output.Meaning> meanings) {
        return MEANINGS.stream().filter(meanings::contains).findFirst();
    }

    public static Optional<Output.Meaning> written(List<? extends Output<?>> outputs, Config config) {
        return among(outputs.stream()
                .filter(output -> output.property(config).isPresent())
                .map(Output::meaning)
                .toList());
    }

    /** What a result stores, so that the next run can tell its values from another write's. */
    public static Map<String, Object> checksum(Values written, int nodeCount, IntToLongFunction identity, Work work) {
        return Map.of(Earlier.CHECKSUM, Checksum.of(numbers(written, nodeCount), identity, work));
    }

    static double[] numbers(Values source, int nodeCount) {
        double[] numbers = new double[nodeCount];
        Arrays.setAll(numbers, node -> source.of(node) instanceof Number number ? number.doubleValue() : Double.NaN);
        return numbers;
    }
}
