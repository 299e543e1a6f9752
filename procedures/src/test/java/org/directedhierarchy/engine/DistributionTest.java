package org.directedhierarchy.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Percentiles of levels in an order that is hard for selection. */
class DistributionTest {
    @Test
    void aFallingChainOfAMillionHasEvenPercentiles() {
        double[] levels = IntStream.rangeClosed(0, 1_000_000)
                .mapToDouble(node -> 1e6 - node)
                .toArray();

        assertThat(Distribution.of(levels))
                .containsOnly(
                        entry("min", 0.0),
                        entry("mean", 5e5),
                        entry("max", 1e6),
                        entry("p50", 5e5),
                        entry("p75", 7.5e5),
                        entry("p90", 9e5),
                        entry("p95", 9.5e5),
                        entry("p99", 9.9e5));
    }
}
