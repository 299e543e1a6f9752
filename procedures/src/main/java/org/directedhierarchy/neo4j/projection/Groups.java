package org.directedhierarchy.neo4j.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.selection.internal.NodeKeys;
import org.directedhierarchy.selection.internal.condition.CypherValues;
import org.directedhierarchy.work.InputException;
import org.directedhierarchy.work.Reservation;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** Nodes with equal values of a property, as one. The member of lowest id stands for its group. */
final class Groups {
    static final Groups NONE = new Groups(new long[0], new int[0], List.of(), 0);

    /** A member's id, its group twice while they are sorted, and its place in the list by groups. */
    private static final long BYTES_PER_MEMBER = Long.BYTES + 3 * Integer.BYTES;

    private static final long BYTES_PER_VALUE = 120;

    private final long[] members;
    private final int[] groupOf;

    /** By group. Nodes that stand alone come after these. */
    private final List<Object> values;

    private final int[] firstPlaces;
    private final int[] byGroup;

    private Groups(long[] members, int[] groupOf, List<Object> values, int count) {
        this.members = members;
        this.groupOf = groupOf;
        this.values = values;
        firstPlaces = new int[count + 1];
        IntStream.of(groupOf).forEach(group -> firstPlaces[group + 1]++);
        Arrays.parallelPrefix(firstPlaces, Integer::sum);
        int[] next = firstPlaces.clone();
        byGroup = new int[members.length];
        IntStream.range(0, members.length).forEach(member -> byGroup[next[groupOf[member]]++] = member);
    }

    /** Takes ids in rising order. Groups go by their values, so that no answer depends on when their members were made. */
    static Groups of(long[] members, LongFunction<@Nullable Object> valueOf, Reservation memory, Work work) {
        work.phase("grouping the nodes");
        memory.add(bytes(members.length));
        Map<Object, Integer> numbers = new HashMap<>();
        List<Object> seen = new ArrayList<>();
        int[] groupOf = new int[members.length];
        for (int member = 0; member < members.length; member++) {
            work.checkpoint(member);
            Object value = valueOf.apply(members[member]);
            groupOf[member] = value == null
                    ? -1
                    : numbers.computeIfAbsent(CypherValues.canonical(value), added -> {
                        memory.add(BYTES_PER_VALUE + CypherValues.contentBytes(added));
                        seen.add(added);
                        return seen.size() - 1;
                    });
        }
        List<Object> values = seen.stream()
                .sorted(Comparator.comparing(NodeKeys::key, NodeKeys::compare))
                .toList();
        int[] places = Order.places(values.stream().mapToInt(numbers::get).toArray());
        int count = values.size();
        for (int member = 0; member < members.length; member++) {
            groupOf[member] = groupOf[member] < 0 ? count++ : places[groupOf[member]];
        }
        return new Groups(members, groupOf, values, count);
    }

    static long bytes(long memberCount) {
        return BYTES_PER_MEMBER * memberCount;
    }

    long[] representatives() {
        return IntStream.range(0, firstPlaces.length - 1).mapToLong(this::first).toArray();
    }

    /** Of the member at this place in the order of ids. */
    int groupAt(int member) {
        return groupOf[member];
    }

    /** A node of no group stands for itself. */
    long representative(long id) {
        int member = Arrays.binarySearch(members, id);
        return member < 0 ? id : first(groupOf[member]);
    }

    /** The ids of all in a node's group. */
    LongStream with(long id) {
        int member = Arrays.binarySearch(members, id);
        return member < 0
                ? LongStream.of(id)
                : Arrays.stream(byGroup, firstPlaces[groupOf[member]], firstPlaces[groupOf[member] + 1])
                        .mapToLong(other -> members[other]);
    }

    Optional<Object> valueOf(long id) {
        int member = Arrays.binarySearch(members, id);
        return member < 0 || groupOf[member] >= values.size()
                ? Optional.empty()
                : Optional.of(values.get(groupOf[member]));
    }

    /** Throws an {@link InputException} if no node has a value. */
    Warnings warnings() {
        Term key = SourceKeys.GROUP_PROPERTY.term();
        int alone = firstPlaces.length - 1 - values.size();
        if (alone > 0 && values.isEmpty()) {
            throw new InputException(Diagnostic.of("noGroups", key, " gives none of the nodes a group."));
        }
        return alone == 0
                ? Warnings.NONE
                : Warnings.of(Diagnostic.of(
                        "ungrouped",
                        key,
                        " gives no group to " + Amounts.count(alone, "node") + ", so each stands alone."));
    }

    private long first(int group) {
        return members[byGroup[firstPlaces[group]]];
    }
}
