package org.directedhierarchy.changes.internal;

import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.directedhierarchy.collect.internal.TopK;
import org.directedhierarchy.work.Work;

/**
 * Tells whether stored values are those that a result wrote. Nodes come and go between runs, so beside a sum over all it
 * has a sample of single nodes, of which those that are still there must agree.
 */
final class Checksum {
    private static final int SAMPLED = 128;
    private static final int SUMS = 2;

    private Checksum() {}

    /** The sums over the nodes and over their values, and then the sample. A value is NaN where a node has none. */
    static List<Long> of(double[] values, IntToLongFunction identity, Work work) {
        long nodeSum = 0;
        long valueSum = 0;
        TopK<Long> sample = new TopK<>(SAMPLED, Long::compare);
        for (int node = 0; node < values.length; node++) {
            work.checkpoint(node);
            if (!Double.isNaN(values[node])) {
                long entry = entry(identity.applyAsLong(node), values[node]);
                nodeSum += entry >> Integer.SIZE;
                valueSum += entry;
                sample.offer(entry);
            }
        }
        return Stream.concat(Stream.of(nodeSum, valueSum), sample.inOrder().stream())
                .toList();
    }

    static boolean covers(long[] checksum, double[] values, IntToLongFunction identity, Work work) {
        List<Long> own = of(values, identity, work);
        if (checksum.length >= SUMS && checksum[0] == own.get(0)) {
            return checksum[1] == own.get(1);
        }
        // Both samples are of the lowest hashes, so they hold much the same nodes.
        Set<Long> nodes = LongStream.of(checksum)
                .skip(SUMS)
                .mapToObj(entry -> entry >> Integer.SIZE)
                .collect(Collectors.toSet());
        Set<Long> entries = LongStream.of(checksum).skip(SUMS).boxed().collect(Collectors.toSet());
        List<Long> shared = own.stream()
                .skip(SUMS)
                .filter(entry -> nodes.contains(entry >> Integer.SIZE))
                .toList();
        return own.size() == SUMS || (!shared.isEmpty() && entries.containsAll(shared));
    }

    /** The node's hash, and then that of its value. Stored results hold these, so the mixing must never change. */
    private static long entry(long identity, double value) {
        long node = mix(identity);
        return (node << Integer.SIZE) | (mix(node + Double.doubleToLongBits(value)) >>> Integer.SIZE);
    }

    /** Stafford's variant 13 of MurmurHash3's last step. */
    private static long mix(long bits) {
        long once = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L + 1;
        long twice = (once ^ (once >>> 27)) * 0x94d049bb133111ebL;
        return twice ^ (twice >>> 31);
    }
}
