package org.directedhierarchy.selection.internal;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.directedhierarchy.selection.Events;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.Reservation;

/** Single relationships with their times, not merged. They grow a page at a time, which is reserved first and never copied. */
public final class EventPages implements Events {
    private static final int PAGE_BITS = 10;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final Time.Kind[] KINDS = Time.Kind.values();

    // The words of one event, which lie together.
    private static final int ENDS = 0;
    private static final int WEIGHT = 1;
    private static final int ID = 2;
    private static final int MAJOR = 3;
    private static final int FORM_AND_MINOR = 4;
    private static final int WORDS = 5;

    private final Reservation memory;

    // An event's form is its flags, its time's kind and the number of that time's zone, as one int.
    private final List<ZoneId> zones = new ArrayList<>();
    private final Map<ZoneId, Integer> zoneNumbers = new HashMap<>();

    private long[][] pages = new long[1][];
    private int capacity;
    private int size;

    EventPages(Reservation memory) {
        this.memory = memory;
    }

    /** With the most room that growing leaves unused. */
    public static long bytes(long count) {
        return count == 0 ? 0 : (long) WORDS * Long.BYTES * (count + PAGE_SIZE);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int source(int event) {
        return (int) (word(event, ENDS) >> Integer.SIZE);
    }

    @Override
    public int target(int event) {
        return (int) word(event, ENDS);
    }

    @Override
    public double weight(int event) {
        return Double.longBitsToDouble(word(event, WEIGHT));
    }

    @Override
    public Object time(int event) {
        return moment(event).valueInItsZone();
    }

    int flags(int event) {
        return (byte) (word(event, FORM_AND_MINOR) >> Integer.SIZE);
    }

    Time moment(int event) {
        int form = (int) (word(event, FORM_AND_MINOR) >> (Integer.SIZE + Byte.SIZE));
        return new Time(KINDS[form % KINDS.length], major(event), minor(event), zones.get(form / KINDS.length));
    }

    @Override
    public long id(int event) {
        return word(event, ID);
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves this object.
    void add(int source, int target, double weight, Time time, int flags, long id) {
        if (size == capacity) {
            addPage();
        }
        long[] page = page(size);
        int first = firstWord(size++);
        page[first + ENDS] = pack(source, target);
        page[first + WEIGHT] = Double.doubleToRawLongBits(weight);
        page[first + ID] = id;
        page[first + MAJOR] = Double.doubleToRawLongBits(time.major());
        int zone = zoneNumbers.computeIfAbsent(time.zone(), added -> {
            zones.add(added);
            return zones.size() - 1;
        });
        page[first + FORM_AND_MINOR] =
                pack((zone * KINDS.length + time.kind().ordinal()) << Byte.SIZE | flags, time.minor());
    }

    /** Keeps the events that pass, in their order. The room of the others is used again. */
    void retain(IntPredicate test) {
        int kept = 0;
        for (int event = 0; event < size; event++) {
            if (test.test(event)) {
                if (kept < event) {
                    System.arraycopy(page(event), firstWord(event), page(kept), firstWord(kept), WORDS);
                }
                kept++;
            }
        }
        size = kept;
    }

    void renumber(IntUnaryOperator newNumber) {
        for (int event = 0; event < size; event++) {
            page(event)[firstWord(event) + ENDS] =
                    pack(newNumber.applyAsInt(source(event)), newNumber.applyAsInt(target(event)));
        }
    }

    private void addPage() {
        GrowingGraph.checkLimit(capacity);
        memory.add((long) WORDS * Long.BYTES * PAGE_SIZE);
        int number = capacity >> PAGE_BITS;
        if (number == pages.length) {
            pages = Arrays.copyOf(pages, 2 * number);
        }
        pages[number] = new long[WORDS * PAGE_SIZE];
        capacity += PAGE_SIZE;
    }

    private double major(int event) {
        return Double.longBitsToDouble(word(event, MAJOR));
    }

    private int minor(int event) {
        return (int) word(event, FORM_AND_MINOR);
    }

    private long word(int event, int field) {
        return page(event)[firstWord(event) + field];
    }

    private long[] page(int event) {
        return pages[event >> PAGE_BITS];
    }

    private static int firstWord(int event) {
        return WORDS * (event & (PAGE_SIZE - 1));
    }

    private static long pack(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }
}
