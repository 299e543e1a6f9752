package org.directedhierarchy.degrees;

/** Unordered pairs of different nodes, in a hash table of fixed size with linear probing. */
final class PairSet {
    private static final long FREE = 0;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final long[] slots;

    PairSet(int mostPairs) {
        slots = new long[(int) slotCount(mostPairs)];
    }

    static long bytes(long mostPairs) {
        return Long.BYTES * slotCount(mostPairs);
    }

    boolean contains(int first, int second) {
        return slots[find(key(first, second))] != FREE;
    }

    void add(int first, int second) {
        long key = key(first, second);
        slots[find(key)] = key;
    }

    /** Later keys of the same run move back into the gap, so that no search stops short of them. */
    void remove(int first, int second) {
        int gap = find(key(first, second));
        for (int slot = next(gap); slots[slot] != FREE; slot = next(slot)) {
            if (distance(home(slots[slot]), slot) >= distance(gap, slot)) {
                slots[gap] = slots[slot];
                gap = slot;
            }
        }
        slots[gap] = FREE;
    }

    private static long slotCount(long mostPairs) {
        return Math.min(LARGEST_ARRAY, 2 * mostPairs + 1);
    }

    private static long key(int first, int second) {
        return ((long) Math.min(first, second) << Integer.SIZE) | Math.max(first, second);
    }

    /** The key's slot, or the free one where it would go. */
    private int find(long key) {
        int slot = home(key);
        while (slots[slot] != key && slots[slot] != FREE) {
            slot = next(slot);
        }
        return slot;
    }

    private int home(long key) {
        return (int) ((((key * GOLDEN_RATIO) >>> Integer.SIZE) * slots.length) >>> Integer.SIZE);
    }

    private int next(int slot) {
        return slot + 1 == slots.length ? 0 : slot + 1;
    }

    private int distance(int from, int to) {
        return to >= from ? to - from : to - from + slots.length;
    }
}
