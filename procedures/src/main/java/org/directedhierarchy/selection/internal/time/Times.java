package org.directedhierarchy.selection.internal.time;

import java.time.ZoneId;
import java.util.Arrays;

/** A growing list of times, in arrays. */
public final class Times {
    private static final Time.Kind[] KINDS = Time.Kind.values();

    private byte[] kinds = new byte[0];
    private double[] majors = new double[0];
    private int[] minors = new int[0];
    private ZoneId[] zones = new ZoneId[0];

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
