package org.directedhierarchy.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FewTest {
    @Property(tries = 200, seed = "1")
    void theFirstFewAreThoseOfAWholeSort(@ForAll List<Byte> items, @ForAll @IntRange(max = 8) int count) {
        assertThat(Few.first(count, items, Comparator.naturalOrder()))
                .isEqualTo(items.stream().sorted().limit(count).toList());
    }
}
