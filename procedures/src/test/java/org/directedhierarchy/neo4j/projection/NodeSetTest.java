package org.directedhierarchy.neo4j.projection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.directedhierarchy.work.Work;

/** The set of ids against a sorted list, with ids past the range of an int. */
class NodeSetTest {
    @Property(seed = "1", tries = 60)
    void anIdsIndexIsItsRank(@ForAll List<@LongRange(max = 5_000_000_000L) Long> ids) {
        NodeSet set = new NodeSet(Work.sequential().reserve(0));
        List<Integer> places = ids.stream().map(set::add).toList();
        List<Long> sorted = ids.stream().distinct().sorted().toList();

        IntUnaryOperator indexOfPlace = set.indexOfPlace();

        assertThat(set.toArray()).isEqualTo(sorted.stream().mapToLong(id -> id).toArray());
        for (int position = 0; position < ids.size(); position++) {
            long id = ids.get(position);
            assertThat(set.placeOf(id)).isEqualTo(places.get(position));
            assertThat(indexOfPlace.applyAsInt(set.placeOf(id))).isEqualTo(sorted.indexOf(id));
            assertThat(set.placeOf(id + 1) == NodeSet.ABSENT).isEqualTo(!sorted.contains(id + 1));
        }
        assertThat(set.placeOf(-1)).isEqualTo(NodeSet.ABSENT);
    }
}
