package org.directedhierarchy.cli.file.internal;

import java.util.List;

/**
 * Finds a node's number by its id. A large file's time goes into waiting for memory here, so a short id is packed into
 * the table itself and is found in one visit, where a HashMap takes five.
 */
final class Numbers {
    static final int ABSENT = -1;

    private static final int FIRST_SLOTS = 64;
    private static final int ASCII_BITS = 7;
    private static final int LONGEST_PACKED = Long.SIZE / ASCII_BITS;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final List<String> ids;

    /** Each slot is a key, which is 0 if the slot is free, and then its number. */
    private long[] table = new long[2 * FIRST_SLOTS];

    private int size;

    /** A new id is numbered by its place in this list, to which it is added. */
    Numbers(List<String> ids) {
        this.ids = ids;
    }

    int find(String id) {
        int slot = slot(key(id), id);
        return table[slot] == 0 ? ABSENT : (int) table[slot + 1];
    }

    int findOrAdd(String id) {
        long key = key(id);
        int slot = slot(key, id);
        if (table[slot] != 0) {
            return (int) table[slot + 1];
        }
        table[slot] = key;
        table[slot + 1] = ids.size();
        ids.add(id);
        if (++size > table.length / 3) {
            grow();
        }
        return ids.size() - 1;
    }

    private int slot(long key, String id) {
        int slot = home(key);
        while (table[slot] != 0
                && (table[slot] != key
                        || (key < 0 && !ids.get((int) table[slot + 1]).equals(id)))) {
            slot = next(slot);
        }
        return slot;
    }

    private void grow() {
        long[] old = table;
        table = new long[Math.multiplyExact(2, old.length)];
        for (int from = 0; from < old.length; from += 2) {
            if (old[from] != 0) {
                int slot = home(old[from]);
                while (table[slot] != 0) {
                    slot = next(slot);
                }
                System.arraycopy(old, from, table, slot, 2);
            }
        }
    }

    private int home(long key) {
        return (int) (mixed(mixed(key)) >>> Integer.SIZE) & (table.length - 2);
    }

    private int next(int slot) {
        return (slot + 2) & (table.length - 1);
    }

    /** The id itself if it is short and plain, and otherwise a negative hash of it. */
    private static long key(String id) {
        long packed = 0;
        boolean packs = !id.isEmpty() && id.length() <= LONGEST_PACKED;
        for (int index = 0; packs && index < id.length(); index++) {
            char character = id.charAt(index);
            packs = character > 0 && character < 1 << ASCII_BITS;
            packed = (packed << ASCII_BITS) | character;
        }
        if (packs) {
            return packed;
        }
        long hash = 0;
        for (int index = 0; index < id.length(); index++) {
            hash = mixed(hash + id.charAt(index));
        }
        return hash | Long.MIN_VALUE;
    }

    private static long mixed(long value) {
        return (value ^ (value >>> Integer.SIZE)) * GOLDEN_RATIO;
    }
}
