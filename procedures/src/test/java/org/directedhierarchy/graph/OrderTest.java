package org.directedhierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

class OrderTest {
    @Property(tries = 200, seed = "1")
    void agreesWithAStableSort(@ForAll List<@IntRange(min = -5, max = 5) Integer> values) {
        double[] keys = values.stream().mapToDouble(value -> value / 3.0).toArray();
        assertThat(Arrays.stream(Order.by(keys)).boxed().toList())
                .isEqualTo(IntStream.range(0, keys.length)
                        .boxed()
                        .sorted(Comparator.comparing(values::get))
                        .toList());
    }

    @Test
    void aLongSortCanBeCancelled() {
        Work cancelled = new Work(1, new Supervisor() {
            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> Order.by(new double[Work.BLOCK], cancelled)).isInstanceOf(CancellationException.class);
    }
}
