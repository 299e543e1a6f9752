package org.directedhierarchy.selection.internal.time;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Work;

/** A growing list of times, in arrays. */
public final class Times {
    private static final Time.Kind[] KINDS = Time.Kind.values();

    private byte[] kinds;
    private double[] majors;
    private int[] minors;
    private ZoneId[] zones;

    public Times(int capacity) {
        kinds = new byte[capacity];
        majors = new double[capacity];
        minors = new int[capacity];
        zones = new ZoneId[capacity];
    }

    public static long bytes(long count) {
        return (1 + Double.BYTES + 2L * Integer.BYTES) * count;
    }

    /** The indices of the first so many by rising time, and in their own order among equal times. */
    public int[] rising(int count, Work work) {
        int[] order = IntStream.range(0, count).toArray();
        boolean sorted = true;
        boolean anyMinor = false;
        for (int index = 0; index < count; index++) {
            sorted &= index == 0 || majors[index - 1] <= majors[index];
            anyMinor |= minors[index] != 0;
        }
        if (anyMinor) {
            order = sortedBy(order, index -> minors[index], work);
        }
        // Adding zero makes one key of 0.0 and -0.0.
        return sorted && !anyMinor ? order : sortedBy(order, index -> majors[index] + 0.0, work);
    }

    private static int[] sortedBy(int[] indices, IntToDoubleFunction key, Work work) {
        int[] order = Order.by(IntStream.of(indices).mapToDouble(key).toArray(), work);
        Arrays.setAll(order, place -> indices[order[place]]);
        return order;
    }

    public Time get(int index) {
        return new Time(KINDS[kinds[index]], majors[index], minors[index], zones[index]);
    }

    /** The index may be one past the last. */
    @SuppressWarnings("EnumOrdinal") // The bytes never leave this object.
    public void set(int index, Time time) {
        if (index == kinds.length) {
            int capacity = index + index / 2 + 16;
            kinds = Arrays.copyOf(kinds, capacity);
            majors = Arrays.copyOf(majors, capacity);
            minors = Arrays.copyOf(minors, capacity);
            zones = Arrays.copyOf(zones, capacity);
        }
        kinds[index] = (byte) time.kind().ordinal();
        majors[index] = time.major();
        minors[index] = time.minor();
        // A parser makes a named zone anew for each time.
        zones[index] = index > 0 && time.zone().equals(zones[index - 1]) ? zones[index - 1] : time.zone();
    }
}
