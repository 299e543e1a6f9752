package org.directedhierarchy.internal.collect;

/** Random numbers that follow from a key, for choices that must come out alike wherever and whenever they are made. */
public final class Hashes {
    private Hashes() {}

    /** The finaliser of SplitMix64. */
    public static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
